package org.covarion.tests.phase1;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.design.internal.phase1.PhaseOneLimits;
import org.covarion.design.internal.phase1.PhaseOneRisk;
import org.covarion.design.internal.phase1.PhaseOneTrial;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits of the Phase I tests, held to their promise over fresh in-control data sets. */
class TestFalseAlarmsTest {
  private static final Baseline PROCESS = Naive.correlated(2);
  private static final int EFFORT = Product.FULL_EFFORT ? 10 : 1;

  /** A high risk shows a relative error with the fewest data sets. */
  private static final PhaseOneRisk OVERALL = new PhaseOneRisk(0.2, false);

  private static boolean signals(PhaseOneLimits limits, PhaseOneTrial trial) {
    return limits.judge(trial).stream().anyMatch(Reading::signal);
  }

  private static double error(double rate, double count) {
    return Math.sqrt(rate * (1 - rate) / count);
  }

  private static void assertRate(double rate, double limitError, int count, IntPredicate alarm) {
    double seen = IntStream.rangeClosed(1, count).filter(alarm).count() / (double) count;

    Expect.near(rate, limitError, new Estimate(seen, error(rate, count), false), "false alarms");
  }

  /** These limits depend on the shape alone, so one set of them serves all the data sets. */
  @ParameterizedTest
  @CsvSource({
    "t2, classical, 10x2 5x7 1x1, 1000",
    "t2, successive-differences, 20x1, 1000",
    "t2, mcd, 16x1, 100",
    "generalized-variance, classical, 8x3 4x9 1x5, 1000",
    "lrt, classical, 8x3 4x9 1x5, 1000",
    "robust-mewms, classical, 16x1, 100",
    "sullivan-woodall, classical, 25x1, 1000",
    "sullivan-woodall, classical, 6x2 4x5, 1000"
  })
  void invariantLimitsHoldTheOverallRisk(String test, String estimator, String shape, int count) {
    IntFunction<PhaseOneTrial> fresh =
        i -> Trials.of(test, estimator, Trials.draw(PROCESS, shape, i));
    PhaseOneLimits limits = Trials.designer(1, 1000 * EFFORT - 1).limits(fresh.apply(0), OVERALL);
    double limitError = limits.replicates() == 0 ? 0 : error(0.2, limits.replicates());
    assertRate(0.2, limitError, count * EFFORT, i -> signals(limits, fresh.apply(i)));
  }

  /**
   * Šidák's rule takes the rows' T² as independent, but their sum is fixed. In 2,000,000 data sets
   * drawn with NumPy, its beta limit for a risk of 0.2 gave 0.2111.
   */
  @Test
  void anExactLawSharedAmongRowsGivesSlightlyMore() {
    IntFunction<PhaseOneTrial> fresh =
        i -> Trials.of("t2", "classical", Trials.draw(PROCESS, "30x1", i));
    PhaseOneLimits limits = Trials.designer(1, 19).limits(fresh.apply(0), OVERALL);
    assertRate(0.2111, error(0.2111, 2e6), 1000 * EFFORT, i -> signals(limits, fresh.apply(i)));
  }

  /** A rank score can tie with its limit, so the risk lies between passing it and reaching it. */
  @Test
  void aScoreThatTiesKeepsWithinTheOverallRisk() {
    int count = 400 * EFFORT;
    double passed = 0;
    double reached = 0;
    for (int i = 1; i <= count; i++) {
      PhaseOneTrial trial =
          Trials.of("depth-change-point", "classical", Trials.draw(PROCESS, "16x1", i));
      List<Reading> all = Trials.designer(i, 19).limits(trial, OVERALL).judge(trial);
      passed += all.stream().anyMatch(Reading::signal) ? 1 : 0;
      reached += all.stream().anyMatch(r -> r.statistic() >= r.upper() * (1 - 1e-6)) ? 1 : 0;
    }
    double margin = 4 * error(0.2, count);
    assertTrue(passed / count <= 0.2 + margin, passed + " of " + count + " passed it");
    assertTrue(reached / count >= 0.2 - margin, reached + " of " + count + " reached it");
  }

  /** Each data set gets its own limits, from its own seed, so their error averages out. */
  @ParameterizedTest
  @CsvSource({
    "gini, classical, 2, 8x4",
    "gini, classical, 2, 6x12",
    "alt-norm, classical, 6, 8x6",
    "t2, shrinkage, 12, 10x1",
    "lrt:limits=permutation, classical, 2, 8x4",
    "sparse-eigenvalue, classical, 4, 20x1"
  })
  void limitsFromTheDataHoldTheOverallRisk(String test, String estimator, int p, String shape) {
    assertRate(
        0.2,
        0,
        400 * EFFORT,
        i -> {
          PhaseOneTrial trial =
              Trials.of(test, estimator, Trials.draw(Naive.correlated(p), shape, i));
          return signals(Trials.designer(i, 19).limits(trial, OVERALL), trial);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"t2", "generalized-variance", "lrt"})
  void eachSizeHoldsTheRiskPerSample(String test) {
    IntFunction<PhaseOneTrial> fresh =
        i -> Trials.of(test, "classical", Trials.draw(PROCESS, "5x3 2x10", i));
    PhaseOneLimits limits =
        Trials.designer(1, 2000 * EFFORT - 1).limits(fresh.apply(0), new PhaseOneRisk(0.1, true));
    double limitError = limits.replicates() == 0 ? 0 : error(0.1, limits.replicates());
    for (int sample : new int[] {0, 6}) {
      assertRate(
          0.1, limitError, 700 * EFFORT, i -> limits.judge(fresh.apply(i)).get(sample).signal());
    }
  }

  /** Permutation promises nothing about the law, so it is tried on a very skewed one. */
  @Test
  void permutationHoldsOnLognormalData() {
    assertRate(
        0.2,
        0,
        400 * EFFORT,
        i -> {
          List<Subgroup> samples = Trials.draw(Baseline.standard(2), "20x1", i);
          samples.forEach(s -> Arrays.setAll(s.rows()[0], k -> Math.exp(s.rows()[0][k])));
          PhaseOneTrial trial =
              Trials.of("sullivan-woodall:limits=permutation", "classical", samples);
          return signals(Trials.designer(i, 19).limits(trial, OVERALL), trial);
        });
  }
}
