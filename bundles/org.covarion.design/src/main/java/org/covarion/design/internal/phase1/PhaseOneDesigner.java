package org.covarion.design.internal.phase1;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.covarion.api.InputException;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Side;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.design.Resources;
import org.covarion.design.internal.phase1.PhaseOneLimits.Source;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.RandomStream;
import org.covarion.runtime.internal.site.Fingerprint;

/**
 * Finds the limits of Phase I tests.
 *
 * <p>They come from the test's exact law if it has one and the estimator is classical. Otherwise
 * whole data sets of the same shape are drawn, fitted and scored: normal ones with the correlations
 * of the real one, or permutations of its rows. A long Phase I that is slow to simulate takes the
 * test's large-sample law. {@link Effort} has the rules that bound the work.
 */
public final class PhaseOneDesigner {
  /** Enough data sets to hold a risk of 5% to a standard error of 0.3%. */
  public static final int USUAL_REPLICATES = 4_999;

  private static final PhaseOneLimits NO_LIMITS =
      new PhaseOneLimits(Map.of(), Source.EXACT_LAW, 0, false);

  private final Resources resources;
  private final long seed;
  private final int mostReplicates;

  /** Works from a seed, with at most so many data sets for a test. */
  public PhaseOneDesigner(Resources resources, long seed, int mostReplicates) {
    this.resources = resources;
    this.seed = RandomStream.derive(seed, "Phase I tests");
    this.mostReplicates = mostReplicates;
  }

  /**
   * Returns the limits that hold a risk.
   *
   * @throws InputException if the test would be too slow on so many rows
   */
  public PhaseOneLimits limits(PhaseOneTrial trial, PhaseOneRisk risk) {
    if (trial.samples().size() < 2) {
      return NO_LIMITS;
    }
    PhaseOneTest test = trial.test().provider();
    boolean permutes = test.permutes(trial.test().settings());
    Optional<PhaseOneLimits> fromLaw = Optional.empty();
    if (!permutes && trial.estimator().provider().isClassical()) {
      fromLaw = fromLaw(trial, risk, Source.EXACT_LAW, n -> test.law(trial.fit(), n));
    }
    Effort effort = new Effort(trial);
    if (!permutes && fromLaw.isEmpty() && effort.prefersLargeSampleLaw()) {
      fromLaw =
          fromLaw(trial, risk, Source.LARGE_SAMPLE_LAW, n -> test.largeSampleLaw(trial.fit(), n));
    }
    return fromLaw.orElseGet(
        () -> simulate(trial, risk, permutes, Math.min(mostReplicates, effort.replicates())));
  }

  private static Optional<PhaseOneLimits> fromLaw(
      PhaseOneTrial trial, PhaseOneRisk risk, Source source, IntFunction<Optional<Law>> laws) {
    List<Subgroup> scored = trial.scored();
    List<Side> sides = trial.test().provider().component().sides();
    double tail = risk.share(1.0 / scored.size()).probability() / sides.size();
    Map<Integer, Limits> bySize = new HashMap<>();
    for (int n : scored.stream().mapToInt(Subgroup::size).distinct().toArray()) {
      Optional<Law> law = trial.test().installed().call(test -> laws.apply(n));
      if (law.isEmpty()) {
        return Optional.empty();
      }
      bySize.put(
          n,
          new Limits(
              sides.contains(Side.LOWER) ? law.get().lowerQuantile(tail) : Limits.NONE.lower(),
              sides.contains(Side.UPPER) ? law.get().upperQuantile(tail) : Limits.NONE.upper()));
    }
    return Optional.of(new PhaseOneLimits(bySize, source, 0, false));
  }

  private PhaseOneLimits simulate(
      PhaseOneTrial trial, PhaseOneRisk risk, boolean permutes, int replicates) {
    // Settings that do not suit the data are refused here, and not from inside the simulation.
    if (Arrays.stream(trial.scores()).allMatch(Double::isNaN)) {
      return NO_LIMITS;
    }
    Strata strata = new Strata(trial, risk);
    Replicates draws = new Replicates(trial, permutes, seed);
    Supplier<double[]> calibration =
        () -> strata.limits(draws.score(replicates, strata::extremes, resources));
    Optional<String> key = draws.fingerprint().flatMap(data -> key(trial, risk, replicates, data));
    double[] limits = key.map(k -> resources.cache().get(k, calibration)).orElseGet(calibration);
    return new PhaseOneLimits(
        strata.bySize(limits),
        permutes ? Source.PERMUTATION : Source.SIMULATION,
        replicates,
        replicates * strata.alarmsPerDataSet() < 10);
  }

  /** Spells out all that simulated limits depend on, unless some code cannot be identified. */
  private Optional<String> key(
      PhaseOneTrial trial, PhaseOneRisk risk, int replicates, String data) {
    StringJoiner key = new StringJoiner("\n");
    key.add(
        "Phase I " + trial.test().settings().spec() + " " + trial.estimator().settings().spec());
    key.add(risk + " " + seed + " " + replicates + " Java " + Runtime.version());
    key.add(trial.samples().stream().map(Subgroup::size).toList().toString());
    key.add(data);
    List<Class<?>> code =
        List.of(
            Baseline.class,
            Whitening.class,
            PhaseOneDesigner.class,
            trial.test().provider().getClass(),
            trial.estimator().provider().getClass());
    List<String> digests = code.stream().flatMap(c -> Fingerprint.ofCode(c).stream()).toList();
    return digests.size() < code.size() ? Optional.empty() : Optional.of(key + "\n" + digests);
  }
}
