package org.covarion.runtime.internal;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.covarion.api.Origin;
import org.covarion.runtime.Artifact;
import org.covarion.runtime.Installation;

/** What OSGi and a class path have in common as an installation. */
abstract class Bundles<B> implements Installation {
  /** With what these import, they turn a file into the numbers that any provider sees. */
  private static final Set<String> SHARED =
      Set.of(
          "org.covarion.runtime",
          "org.covarion.design",
          "org.covarion.io",
          "org.covarion.workflow");

  abstract List<B> installed();

  abstract Artifact artifact(B bundle);

  /** Returns the bundles whose code this one runs, but for those that it can do without. */
  abstract Stream<B> importedBy(B bundle);

  @Override
  public final List<Artifact> bundles() {
    return sorted(installed());
  }

  @Override
  public final List<Artifact> neededBy(Origin provider) {
    Deque<B> waiting = new ArrayDeque<>();
    for (B bundle : installed()) {
      Origin origin = artifact(bundle).origin();
      if (origin.equals(provider) || SHARED.contains(origin.bundle())) {
        waiting.add(bundle);
      }
    }
    Set<B> needed = new HashSet<>();
    while (!waiting.isEmpty()) {
      B bundle = waiting.remove();
      if (!isFramework(artifact(bundle).origin().bundle()) && needed.add(bundle)) {
        importedBy(bundle).forEach(waiting::add);
      }
    }
    return sorted(needed);
  }

  private static boolean isFramework(String name) {
    return name.equals("org.eclipse.osgi") || name.startsWith("org.osgi.");
  }

  private List<Artifact> sorted(Collection<B> some) {
    return some.stream()
        .map(this::artifact)
        .sorted(Comparator.comparing(each -> each.origin().toString()))
        .toList();
  }
}
