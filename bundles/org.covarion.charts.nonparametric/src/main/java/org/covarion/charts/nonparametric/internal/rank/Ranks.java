package org.covarion.charts.nonparametric.internal.rank;

import java.util.Arrays;
import org.covarion.math.statistic.Midranks;

/**
 * Places a value among m reference values, on a scale from 0 to 1 on which the i-th least stands at
 * i/(m + 1). Tied ones share their midrank. Between two neighbours the scale is linear, and beyond
 * the ends it has exponential tails, so that a limit can stand anywhere. Immutable.
 */
final class Ranks {
  private final double[] sorted;

  /** The mean distance from the median, which is the unit of the tails. */
  private final double unit;

  Ranks(double[] reference) {
    sorted = Arrays.stream(reference).sorted().toArray();
    double median = sorted[sorted.length / 2];
    unit = Arrays.stream(sorted).map(x -> Math.abs(x - median)).average().orElseThrow();
  }

  /** The number of reference values, m. */
  int count() {
    return sorted.length;
  }

  /** Returns the place of a value, in O(log m). */
  double of(double x) {
    int m = sorted.length;
    if (x < sorted[0]) {
      return Math.exp((x - sorted[0]) / unit) / (m + 1);
    }
    if (x > sorted[m - 1]) {
      return 1 - Math.exp((sorted[m - 1] - x) / unit) / (m + 1);
    }
    double below = Midranks.below(sorted, m, x);
    int next = (int) below;
    double part =
        sorted[next] == x ? 0.5 : (x - sorted[next - 1]) / (sorted[next] - sorted[next - 1]);
    return (below + part) / (m + 1);
  }
}
