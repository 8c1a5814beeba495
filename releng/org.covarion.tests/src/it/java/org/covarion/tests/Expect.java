package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Subgroup;

/** Assertions whose tolerances come from rounding or from standard errors. */
public final class Expect {
  private Expect() {}

  /** Checks a number to a relative tolerance. NaN matches only NaN. */
  public static void close(double expected, double actual, double tolerance, String what) {
    assertEquals(
        expected, actual, Double.isFinite(expected) ? tolerance * Math.abs(expected) : 0, what);
  }

  /** Checks each number of a series likewise. */
  public static void close(double[] expected, double[] actual, double tolerance, String what) {
    assertEquals(expected.length, actual.length, what);
    for (int i = 0; i < expected.length; i++) {
      close(expected[i], actual[i], tolerance, what + ", entry " + (i + 1));
    }
  }

  /** Checks an estimate to four standard errors, its own and those of the expected value. */
  public static void near(double expected, double standardError, Estimate actual, String what) {
    assertFalse(actual.lowerBound(), what);
    assertEquals(
        expected, actual.value(), 4 * Math.hypot(standardError, actual.standardError()), what);
  }

  /** Checks that one estimate lies more than four standard errors below another. */
  public static void below(Estimate low, Estimate high) {
    double margin = 4 * Math.hypot(low.standardError(), high.standardError());
    assertTrue(low.value() + margin < high.value(), low + " is not clearly below " + high);
  }

  /**
   * Checks a chart against a second calculation, on 30 samples of n rows from p correlated
   * variables, of which the last 15 come after a change.
   *
   * @param definition given the baseline, makes a recursion from a sample to the statistic of each
   *     component, with NaN for a gap
   */
  public static void definition(
      String spec, int p, int n, Function<Baseline, Function<Subgroup, double[]>> definition) {
    definition(spec, Naive.correlated(p), n, definition);
  }

  /** The same for a given baseline, such as one that keeps its Phase I rows. */
  public static void definition(
      String spec,
      Baseline baseline,
      int n,
      Function<Baseline, Function<Subgroup, double[]>> definition) {
    List<Subgroup> samples = new ArrayList<>(Naive.samples(baseline, 15, n, 1));
    samples.addAll(Naive.samples(Naive.shifted(baseline, "sd=2", "mean=1"), 15, n, 2));
    double[][] actual = Product.statistics(spec, baseline, samples);
    Function<Subgroup, double[]> recursion = definition.apply(baseline);
    for (int i = 0; i < actual.length; i++) {
      double[] expected = recursion.apply(samples.get(i));
      double size = Arrays.stream(expected).filter(Double::isFinite).map(Math::abs).max().orElse(0);
      assertArrayEquals(expected, actual[i], 1e-7 * (1 + size), spec + ", sample " + (i + 1));
    }
  }
}
