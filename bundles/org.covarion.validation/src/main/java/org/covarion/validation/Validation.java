package org.covarion.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.api.internal.results.Dossier;
import org.covarion.api.model.Target;
import org.covarion.contract.Check;
import org.covarion.contract.Contract;
import org.covarion.contract.Verdict;
import org.covarion.design.Resources;
import org.covarion.design.internal.threads.Crew;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Installation;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.runtime.ProviderException;
import org.covarion.runtime.internal.site.Approval;

/** Tries an installation on the spot, whatever approval is in force. */
public final class Validation {
  private final Catalogue catalogue;
  private final Resources resources;
  private final Target effort;
  private final Contract contract;

  /** A provider, with its checks still to be run. */
  private record Trial(
      Kind<?> kind, Installed<?> provider, List<Supplier<Dossier.Outcome>> checks) {}

  /**
   * Sets one up.
   *
   * @param effort the ARL0, the precision and the seed of the contract suite
   */
  public Validation(Catalogue catalogue, Resources resources, Target effort) {
    this.catalogue = catalogue.beforeApproval();
    this.resources = resources;
    this.effort = effort;
    contract = new Contract(this.catalogue, effort);
  }

  /**
   * Runs it.
   *
   * @throws InputException if the scope names what is not installed
   */
  public Dossier run(Scope scope) throws IOException {
    scope.check(catalogue);
    Installation installation = catalogue.installation();
    Optional<Path> home = installation.home();
    List<Dossier.Bytes> bundles =
        home.isPresent()
            ? Checksums.of(home.get()).compare(installation.bundles())
            : installation.bundles().stream()
                .map(each -> new Dossier.Bytes(each.origin(), Optional.empty(), each.sha256()))
                .toList();
    String system =
        "%s %s on %s %s (%s)"
            .formatted(
                Stream.of(
                        "java.vm.name", "java.runtime.version", "os.name", "os.version", "os.arch")
                    .map(System::getProperty)
                    .toArray());
    return new Dossier(
        Instant.now().truncatedTo(ChronoUnit.SECONDS),
        system,
        effort,
        catalogue.problems(),
        bundles,
        methods(scope));
  }

  /**
   * Returns the approval of what a dossier passed, together with what an earlier approval still
   * admits.
   *
   * @throws IllegalArgumentException if the dossier did not pass
   */
  public Approval approve(Dossier dossier, Optional<Approval> earlier) {
    if (!dossier.passed()) {
      throw new IllegalArgumentException("Only a validation that passed can be approved");
    }
    Set<Approval.Method> chosen = new HashSet<>();
    dossier.methods().stream()
        .filter(Dossier.Method::passed)
        .forEach(
            each ->
                chosen.add(
                    new Approval.Method(
                        each.kind(), each.description().id(), each.origin().bundle())));
    for (Kind<?> kind : Kind.ALL) {
      for (Installed<?> provider : catalogue.all(kind)) {
        Approval.Method method = Approval.Method.of(kind, provider);
        earlier
            .filter(old -> old.methods().contains(method) && !chosen.contains(method))
            .filter(
                old ->
                    old.objectionTo(catalogue.installation().neededBy(provider.origin())).isEmpty())
            .ifPresent(old -> chosen.add(method));
      }
    }
    return Approval.of(catalogue, chosen::contains, dossier.created());
  }

  private List<Dossier.Method> methods(Scope scope) {
    List<Trial> trials = new ArrayList<>();
    for (Kind<?> kind : Kind.ALL) {
      for (Installed<?> provider : catalogue.all(kind)) {
        if (scope.covers(kind, provider.description())) {
          trials.add(new Trial(kind, provider, checks(kind, provider.description().id())));
        }
      }
    }
    List<Supplier<Dossier.Outcome>> checks =
        trials.stream().flatMap(trial -> trial.checks().stream()).toList();
    Iterator<Dossier.Outcome> outcomes =
        Crew.map("Validating", resources, checks.size(), i -> checks.get(i).get()).iterator();
    List<Dossier.Method> methods = new ArrayList<>();
    for (Trial trial : trials) {
      methods.add(
          new Dossier.Method(
              trial.kind().noun(),
              trial.provider().description(),
              trial.provider().origin(),
              Stream.generate(outcomes::next).limit(trial.checks().size()).toList()));
    }
    return methods;
  }

  private List<Supplier<Dossier.Outcome>> checks(Kind<?> kind, String id) {
    try {
      return contract.of(kind, id).stream()
          .<Supplier<Dossier.Outcome>>map(check -> () -> outcome(check))
          .toList();
    } catch (InputException | ProviderException e) {
      Dossier.Outcome fault =
          new Dossier.Outcome(
              kind.noun() + " " + id + ": can be set up",
              Optional.empty(),
              "no error",
              "",
              String.valueOf(e.getMessage()),
              false);
      return List.of(() -> fault);
    }
  }

  private static Dossier.Outcome outcome(Check check) {
    Verdict found = check.run();
    return new Dossier.Outcome(
        check.name(),
        check.source(),
        found.expected(),
        found.tolerance(),
        found.obtained(),
        found.passed());
  }
}
