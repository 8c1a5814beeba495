package org.covarion.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.chart.Situation;
import org.covarion.api.model.Dossier;
import org.covarion.api.model.Target;
import org.covarion.api.phase1.Estimator;
import org.covarion.contract.Check;
import org.covarion.contract.Contract;
import org.covarion.contract.Finding;
import org.covarion.design.Resources;
import org.covarion.runtime.Approval;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Installation;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.runtime.ProviderException;

/** Tries an installation on the spot, whatever approval is in force. */
public final class Validation {
  private final Catalogue catalogue;
  private final Resources resources;
  private final Target effort;
  private final Contract contract;

  /** A provider, with its checks under way. */
  private record Trial(
      Kind<?> kind, Installed<?> provider, List<Future<Dossier.Outcome>> outcomes) {}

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
    ExecutorService pool =
        Executors.newFixedThreadPool(
            resources.threads(),
            work -> {
              Thread thread = new Thread(work, "Covarion validation");
              thread.setDaemon(true);
              return thread;
            });
    try {
      List<Trial> trials = new ArrayList<>();
      for (Kind<?> kind : Kind.ALL) {
        for (Installed<?> provider : catalogue.all(kind)) {
          if (scope.covers(kind, provider.description())) {
            trials.add(new Trial(kind, provider, start(kind, provider.description().id(), pool)));
          }
        }
      }
      return collect(trials);
    } finally {
      pool.shutdownNow();
      resources.progress().report("Validating", 1);
    }
  }

  private List<Future<Dossier.Outcome>> start(Kind<?> kind, String id, ExecutorService pool) {
    try {
      return checks(kind, id).stream().map(check -> pool.submit(() -> outcome(check))).toList();
    } catch (InputException | ProviderException e) {
      Dossier.Outcome fault =
          new Dossier.Outcome(
              kind.noun() + " " + id + ": can be set up",
              Optional.empty(),
              "no error",
              "",
              String.valueOf(e.getMessage()),
              false);
      return List.of(CompletableFuture.completedFuture(fault));
    }
  }

  private List<Check> checks(Kind<?> kind, String id) {
    Map<Kind<?>, Function<String, List<Check>>> suites =
        Map.of(
            Kind.CHART, contract::ofChart,
            Kind.RULE,
                rule -> wrapped().map(chart -> contract.ofRule(rule, chart)).orElse(List.of()),
            Kind.ESTIMATOR, contract::ofEstimator,
            Kind.TEST, test -> contract.ofTest(test, classical()),
            Kind.PREFILTER, contract::ofPrefilter,
            Kind.DIAGNOSTIC, contract::ofDiagnostic);
    return Objects.requireNonNull(suites.get(kind)).apply(id);
  }

  /** A rule is tried around the chart without memory that is most likely to be chosen. */
  private Optional<Spec> wrapped() {
    Situation usual = new Situation(3, 1, false);
    return catalogue.all(Kind.CHART).stream()
        .map(each -> ChartChoice.of(catalogue, Spec.parse(each.description().id())))
        .filter(chart -> !chart.traits().hasMemory())
        .max(Comparator.comparingInt(chart -> chart.traits().preference(usual)))
        .map(chart -> Spec.parse(chart.id()));
  }

  private Spec classical() {
    return catalogue.all(Kind.ESTIMATOR).stream()
        .filter(each -> each.call(Estimator::isClassical))
        .map(each -> Spec.parse(each.description().id()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "estimators",
                    "the classical one is not installed",
                    "install the core feature again"));
  }

  private static Dossier.Outcome outcome(Check check) {
    Finding found = check.run();
    return new Dossier.Outcome(
        check.name(),
        check.source(),
        found.expected(),
        found.tolerance(),
        found.obtained(),
        found.passed());
  }

  private List<Dossier.Method> collect(List<Trial> trials) {
    double total = trials.stream().mapToInt(trial -> trial.outcomes().size()).sum();
    int done = 0;
    List<Dossier.Method> methods = new ArrayList<>();
    for (Trial trial : trials) {
      List<Dossier.Outcome> outcomes = new ArrayList<>();
      for (Future<Dossier.Outcome> outcome : trial.outcomes()) {
        resources.progress().report("Validating", done++ / total);
        outcomes.add(await(outcome));
      }
      methods.add(
          new Dossier.Method(
              trial.kind().noun(),
              trial.provider().description(),
              trial.provider().origin(),
              List.copyOf(outcomes)));
    }
    return methods;
  }

  private Dossier.Outcome await(Future<Dossier.Outcome> outcome) {
    try {
      if (!resources.progress().isCancelled()) {
        return outcome.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException("A check could not be run", e.getCause());
    }
    throw new CancellationException("Validating was cancelled");
  }
}
