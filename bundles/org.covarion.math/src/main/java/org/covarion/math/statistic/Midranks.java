package org.covarion.math.statistic;

/** Ranks in which ties count half. */
public final class Midranks {
  private Midranks() {}

  /**
   * Returns how many of the first values of a sorted array lie below x, plus half of those at x.
   */
  public static double below(double[] sorted, int length, double x) {
    int less = countBelow(sorted, length, x);
    boolean tied = less < length && sorted[less] == x;
    return tied ? (less + countBelow(sorted, length, Math.nextUp(x))) / 2.0 : less;
  }

  private static int countBelow(double[] sorted, int length, double x) {
    int low = 0;
    int high = length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
