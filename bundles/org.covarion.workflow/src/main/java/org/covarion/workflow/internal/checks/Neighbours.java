package org.covarion.workflow.internal.checks;

import java.util.stream.IntStream;

/**
 * Von Neumann's test of serial correlation, for any set of K pairs of neighbours.
 *
 * <p>With D the sum of squared differences over the pairs, and S the sum of squares on ν degrees of
 * freedom, r = 1 − (D/2K)/(S/ν). For independent normal values its mean is 0 and its variance is
 * 2(ν·tr A²/4K² − 1)/(ν + 2), where D = x′Ax and so tr A² = 2K + Σ(neighbours of a value)².
 *
 * <p>Source: the moments of a ratio of quadratic forms, in Durbin and Watson (1950).
 */
final class Neighbours {
  private final int[] later;
  private final int freedom;
  private final double variance;

  /** Pairs each of these positions, in ascending order, with the one before it. */
  Neighbours(int[] later, int freedom) {
    this.later = later;
    this.freedom = freedom;
    double pairs = later.length;
    long shared =
        IntStream.range(1, later.length).filter(i -> later[i] == later[i - 1] + 1).count();
    double trace = 4 * pairs + 2.0 * shared;
    variance = 2 * (freedom * trace / (4 * pairs * pairs) - 1) / (freedom + 2);
  }

  /** Whether there is enough to judge by. Subgroups of two never give it: r is then always 0. */
  boolean suffice() {
    return later.length >= Excerpt.FEWEST && variance > 1e-12;
  }

  /** Tests values whose sum of squares about their mean or means is known. */
  Effect test(String variable, double[] x, double squares) {
    double differences = 0;
    for (int i : later) {
      differences += (x[i] - x[i - 1]) * (x[i] - x[i - 1]);
    }
    double r = squares > 1e-20 ? 1 - differences / (2 * later.length) / (squares / freedom) : 0;
    return Effect.ofScore(variable, Math.max(r, -1), r / Math.sqrt(variance));
  }
}
