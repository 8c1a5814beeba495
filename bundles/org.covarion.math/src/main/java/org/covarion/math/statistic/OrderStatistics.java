package org.covarion.math.statistic;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Order statistics, found in linear time. The arrays given are left as they are. */
public final class OrderStatistics {
  private OrderStatistics() {}

  /** Returns the k-th smallest value, counting from 1. */
  public static double smallest(double[] values, int k) {
    return new KthSelector().select(values.clone(), null, k - 1);
  }

  /** Returns the median of at least one value. */
  public static double median(double[] values) {
    int n = values.length;
    double upper = smallest(values, n / 2 + 1);
    return n % 2 == 1 ? upper : smallest(values, n / 2) / 2 + upper / 2;
  }

  /**
   * Returns the median distance from a centre among the values that differ from it, or 0 if none
   * does. Unlike the plain median distance, it stays positive however heavy the ties.
   */
  public static double spread(double[] values, double centre) {
    double[] distances =
        Arrays.stream(values).map(x -> Math.abs(x - centre)).filter(d -> d > 0).toArray();
    return distances.length == 0 ? 0 : median(distances);
  }
}
