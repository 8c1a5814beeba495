package org.covarion.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.covarion.api.diagnosis.Evidence;
import org.covarion.api.model.Baseline;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * How often each diagnostic is right, and how often it names something when nothing has changed.
 * The full effort prints the table of docs/diagnosis.md.
 */
class MethodsStudyTest {
  private static final Baseline PROCESS = Methods.alike(6, 0.3);
  private static final int TRIALS = Product.FULL_EFFORT ? 400 : 12;

  /** Returns the share of trials whose findings, the clearest first, pass a test. */
  private static double share(
      String method,
      int trials,
      Function<SplittableRandom, Evidence> draw,
      Predicate<List<String>> test) {
    SplittableRandom seeds = new SplittableRandom(1);
    return Stream.generate(() -> Methods.named(Methods.run(method, draw.apply(seeds))))
            .limit(trials)
            .filter(test)
            .count()
        / (double) trials;
  }

  private static double right(String method, String shift, String answer) {
    Baseline changed = Naive.shifted(PROCESS, shift);
    return share(
        method,
        TRIALS,
        seeds -> Methods.trial(PROCESS, 500, changed, 60, seeds),
        named -> named.indexOf(answer) == 0);
  }

  private static double falselyNamed(
      String id, double alpha, Baseline process, int m, int n, int trials) {
    double rate =
        share(
            id + ":alpha=" + alpha,
            trials,
            seeds -> Methods.trial(process, m, process, n, seeds),
            named -> !named.isEmpty());
    assertTrue(rate < alpha + 4 * Math.sqrt(alpha * (1 - alpha) / trials), id + ": " + rate);
    return rate;
  }

  static List<String> ids() {
    return Methods.IDS;
  }

  @ParameterizedTest
  @CsvSource({
    "change-point, mean spread correlation",
    "t2-contribution, mean",
    "myt, mean",
    "intervals, mean spread",
    "hierarchy, spread correlation",
    "bartlett-pattern, spread correlation",
    "wilks-decomposition, mean spread",
    "step-down, mean spread correlation",
    "lasso-bic, mean spread correlation",
    "bayesian, mean spread correlation",
    "fault-factors, spread",
    "learned-source, spread"
  })
  void eachFindsWhatItClaimsTo(String id, String claims) {
    StringBuilder row = new StringBuilder("| `" + id + "` |");
    for (List<String> change :
        List.of(
            List.of("spread", "sd:x3=2", "variance x3"),
            List.of("correlation", "correlation:x2+x5=-0.5", "correlation x2 x5"),
            List.of("mean", "mean:x4=1.5", "mean x4"))) {
      boolean claimed = claims.contains(change.get(0));
      if (claimed || Product.FULL_EFFORT) {
        double right = right(id, change.get(1), change.get(2));
        // Each change is more than six standard errors, so nineteen in twenty should be found.
        assertTrue(
            !claimed || right > 0.95 - 4 * Math.sqrt(0.05 * 0.95 / TRIALS), id + change + right);
        row.append(String.format(Locale.ROOT, " %.1f |", 100 * right));
      }
    }
    if (Product.FULL_EFFORT) {
      double rate = falselyNamed(id, 0.05, PROCESS, 500, 60, 1000);
      System.out.println(row + String.format(Locale.ROOT, " %.1f |", 100 * rate));
    }
  }

  /** Taken as exact, a baseline from so few rows would have something named in most trials. */
  @ParameterizedTest
  @MethodSource("ids")
  void theLevelHoldsAfterAShortPhaseOne(String id) {
    double rate =
        Product.FULL_EFFORT
            ? falselyNamed(id, 0.05, Methods.alike(3, 0.8), 15, 30, 1000)
            : falselyNamed(id, 0.1, Methods.alike(3, 0.8), 15, 30, 120);
    if (Product.FULL_EFFORT) {
      System.out.printf(Locale.ROOT, "%s after 15 rows of Phase I: %.1f%%%n", id, 100 * rate);
    }
  }
}
