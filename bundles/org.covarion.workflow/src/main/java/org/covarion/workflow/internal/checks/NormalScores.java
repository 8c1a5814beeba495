package org.covarion.workflow.internal.checks;

import java.util.Arrays;
import java.util.Random;
import org.covarion.math.law.Laws;

/**
 * Replaces values by the normal quantiles of their ranks, so that a spike or a heavy tail cannot
 * pass for autocorrelation. Ties are broken by a generator with a fixed seed.
 */
final class NormalScores {
  private final double[] quantiles;

  /** The order in which tied values take their ranks. */
  private final int[] order;

  /** Prepares for series of one length. */
  NormalScores(int length) {
    order = shuffled(length);
    quantiles = new double[length];
    Arrays.setAll(quantiles, rank -> Laws.NORMAL.lowerQuantile((rank + 0.5) / length));
  }

  /** Returns the scores, which sum to 0. */
  double[] of(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int[] taken = new int[values.length];
    double[] scores = new double[values.length];
    for (int i : order) {
      int rank = firstPlace(sorted, values[i]);
      scores[i] = quantiles[rank + taken[rank]++];
    }
    return scores;
  }

  private static int[] shuffled(int length) {
    Random random = new Random(1);
    int[] order = new int[length];
    for (int i = 0; i < length; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  private static int firstPlace(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
