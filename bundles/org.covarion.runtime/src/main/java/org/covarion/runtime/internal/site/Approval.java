package org.covarion.runtime.internal.site;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.covarion.api.InputException;
import org.covarion.api.Origin;
import org.covarion.runtime.Artifact;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;

/**
 * The methods that a site has validated, and the bytes that they were validated with. It guards
 * against mistakes, and not against someone who can write to the installation.
 *
 * @param validated when it was last added to
 * @param methods what may be used
 * @param bundles every bundle that those depend on
 */
public record Approval(String validated, List<Method> methods, List<Bytes> bundles) {
  /** The name of the file that is enforced if it lies in the folder of the product. */
  public static final String FILE = "approval.json";

  /** One provider, by the noun of its kind, its id and the name of its bundle. */
  public record Method(String kind, String id, String bundle) {
    /** Names an installed provider. */
    public static Method of(Kind<?> kind, Installed<?> provider) {
      return new Method(kind.noun(), provider.description().id(), provider.origin().bundle());
    }
  }

  /** One bundle. */
  public record Bytes(String bundle, String version, String sha256) {}

  /** Approves some of the providers of a catalogue, with their bundles as they are now. */
  public static Approval of(Catalogue catalogue, Predicate<Method> chosen, Instant validated) {
    List<Method> methods = new ArrayList<>();
    Set<Artifact> needed = new LinkedHashSet<>();
    for (Kind<?> kind : Kind.ALL) {
      for (Installed<?> provider : catalogue.all(kind)) {
        if (chosen.test(Method.of(kind, provider))) {
          methods.add(Method.of(kind, provider));
          needed.addAll(catalogue.installation().neededBy(provider.origin()));
        }
      }
    }
    List<Bytes> bundles =
        needed.stream()
            .map(
                each ->
                    new Bytes(
                        each.origin().bundle(), each.origin().version(), each.sha256().orElse("")))
            .toList();
    return new Approval(validated.toString(), List.copyOf(methods), bundles);
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read, or is no whole approval
   */
  public static Approval read(Path file) {
    return new ApprovalFile(file).read();
  }

  /** Returns the text of its file. */
  public String toJson() {
    return ApprovalFile.text(this);
  }

  /** Says what is wrong with the first of these bundles that is not as it was approved. */
  public Optional<String> objectionTo(List<Artifact> needed) {
    for (Artifact artifact : needed) {
      Origin now = artifact.origin();
      List<Bytes> approved =
          bundles.stream().filter(each -> each.bundle.equals(now.bundle())).toList();
      if (approved.isEmpty()) {
        return Optional.of(now.bundle() + " is not in the approval");
      }
      if (approved.stream().noneMatch(each -> artifact.sha256().equals(Optional.of(each.sha256)))) {
        String then = approved.get(0).version;
        return Optional.of(
            now.bundle()
                + " has changed since it was approved"
                + (then.equals(now.version())
                    ? ""
                    : ", from version " + then + " to " + now.version()));
      }
    }
    return Optional.empty();
  }
}
