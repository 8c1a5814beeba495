package org.covarion.charts.nonparametric.internal.rank;

import java.util.Arrays;
import org.covarion.charts.nonparametric.internal.SortedValues;

/**
 * Places a value among m reference values, on a scale from 0 to 1 on which the i-th least stands at
 * i/(m + 1). Tied ones share their midrank. Between two neighbours the scale is linear, and beyond
 * the ends it has exponential tails, so that a limit can stand anywhere. Immutable.
 */
final class Ranks {
  private final SortedValues sorted;

  /** The mean distance from the median, which is the unit of the tails. */
  private final double unit;

  Ranks(double[] reference) {
    sorted = new SortedValues(reference);
    double median = sorted.get(reference.length / 2);
    unit = Arrays.stream(reference).map(x -> Math.abs(x - median)).average().orElseThrow();
  }

  /** The number of reference values, m. */
  int count() {
    return sorted.count();
  }

  /** Returns the place of a value, in at most O(log m). */
  double of(double x) {
    int m = count();
    if (x < sorted.get(0)) {
      return Math.exp((x - sorted.get(0)) / unit) / (m + 1);
    }
    if (x > sorted.get(m - 1)) {
      return 1 - Math.exp((sorted.get(m - 1) - x) / unit) / (m + 1);
    }
    double below = sorted.below(x);
    int next = (int) below;
    double above = sorted.get(next);
    double part = above == x ? 0.5 : (x - sorted.get(next - 1)) / (above - sorted.get(next - 1));
    return (below + part) / (m + 1);
  }
}
