package org.covarion.math.statistic;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/**
 * Selecting, sorting and ranking finite numbers. Only {@link #sort} changes its array. It and
 * {@link #midrank} suit a chart's step: they allocate nothing, and compare without branching, since
 * on random data the processor guesses half of all branches wrong.
 */
public final class OrderStatistics {
  /** Beyond so many values, comparing every pair costs more than the wrong guesses do. */
  private static final int FEW = 12;

  private OrderStatistics() {}

  /** Returns the k-th smallest value, counting from 1, in linear time. */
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

  /** Sorts the first n values. */
  public static void sort(double[] values, int n) {
    if (n > FEW) {
      Arrays.sort(values, 0, n);
      return;
    }
    for (int i = 1; i < n; i++) {
      double carried = values[i];
      for (int j = 0; j < i; j++) {
        double value = values[j];
        values[j] = Math.min(value, carried);
        carried = Math.max(value, carried);
      }
      values[i] = carried;
    }
  }

  /**
   * Returns the position of x in a sorted stretch of an array: that of the first value above it,
   * less a half for each value equal to it.
   */
  public static double midrank(double[] sorted, int from, int to, double x) {
    int first = firstFrom(sorted, from, to, x);
    // A tie beyond the stretch counts for nothing, and to exclude it would take a branch.
    boolean tied = first < sorted.length && sorted[first] == x;
    return tied ? (first + firstFrom(sorted, first, to, Math.nextUp(x))) / 2.0 : first;
  }

  private static int firstFrom(double[] sorted, int from, int to, double x) {
    int low = from;
    for (int left = to - from; left > 0; left >>>= 1) {
      int half = (left + 1) >>> 1;
      // Adding 0 turns −0 into 0, and the sign bit then says whether the entry is below.
      low += half & (int) (Double.doubleToRawLongBits(sorted[low + half - 1] - x + 0.0) >> 63);
    }
    return low;
  }
}
