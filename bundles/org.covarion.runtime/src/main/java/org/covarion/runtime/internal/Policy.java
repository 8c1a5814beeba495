package org.covarion.runtime.internal;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.api.Origin;
import org.covarion.runtime.Artifact;
import org.covarion.runtime.Installation;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.runtime.internal.site.Approval;
import org.jspecify.annotations.Nullable;

/** The approval that a site enforces. One that cannot be read admits nothing. */
final class Policy {
  /** The objection to a method that the site has simply not chosen. */
  static final String NOT_LISTED = "it is not in the approval";

  private static final String VARIABLE = "COVARION_APPROVAL";

  private final Path file;
  private final Installation installation;
  private final Map<Origin, List<Artifact>> needs = new HashMap<>();
  private final Map<Artifact, Optional<String>> verdicts = new HashMap<>();
  private @Nullable Approval approval;
  private String fault = "";

  private Policy(Path file, Installation installation) {
    this.file = file;
    this.installation = installation;
    try {
      approval = Approval.read(file);
    } catch (InputException e) {
      fault = "the approval cannot be used (" + e.getMessage() + ")";
    }
  }

  /** The product's own file comes first, so that no user's setting can take its place. */
  static Optional<Policy> of(Installation installation) {
    return installation
        .home()
        .map(home -> home.resolve(Approval.FILE))
        .filter(own -> !Files.notExists(own, LinkOption.NOFOLLOW_LINKS))
        .or(
            () ->
                Optional.ofNullable(System.getenv(VARIABLE))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of))
        .map(found -> new Policy(found, installation));
  }

  Path file() {
    return file;
  }

  /**
   * Says why a provider may not be used. Each bundle's bytes are judged once, until one comes or
   * goes.
   */
  synchronized Optional<String> objectionTo(Kind<?> kind, Installed<?> provider) {
    Approval approved = approval;
    if (approved == null) {
      return Optional.of(fault);
    }
    if (!approved.methods().contains(Approval.Method.of(kind, provider))) {
      return Optional.of(NOT_LISTED);
    }
    return needs.computeIfAbsent(provider.origin(), installation::neededBy).stream()
        .flatMap(
            bundle ->
                verdicts
                    .computeIfAbsent(bundle, each -> approved.objectionTo(List.of(each)))
                    .stream())
        .findFirst();
  }

  synchronized void bundlesChanged() {
    needs.clear();
    verdicts.clear();
  }
}
