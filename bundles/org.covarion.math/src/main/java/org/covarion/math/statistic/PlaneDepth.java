package org.covarion.math.statistic;

import java.util.Arrays;

/**
 * Exact depths in the plane, from the directions in which the rows lie as seen from the point.
 * Half-planes and triangles include their edges.
 *
 * <p>Source: Rousseeuw and Ruts (1996).
 */
final class PlaneDepth {
  /** Directions any nearer to opposite than this are opposite but for rounding. */
  private static final double HALF_TURN = 2 - 1e-9;

  private final double[][] cloud;
  private final double[] angles;

  /** For each direction, how many others follow it within less than half a turn. */
  private final int[] following;

  PlaneDepth(double[][] cloud) {
    this.cloud = cloud;
    angles = new double[cloud.length];
    following = new int[cloud.length];
  }

  /** The emptiest closed half-plane is what the fullest open one leaves. */
  double halfspace(double[] x) {
    int fullest = 0;
    for (int i = sweep(x) - 1; i >= 0; i--) {
      fullest = Math.max(fullest, following[i] + 1);
    }
    return (cloud.length - fullest) / (double) cloud.length;
  }

  /** A triangle misses the point if two of its corners follow the third within half a turn. */
  double simplicial(double[] x) {
    double missing = 0;
    for (int i = sweep(x) - 1; i >= 0; i--) {
      missing += following[i] * (following[i] - 1.0) / 2;
    }
    double m = cloud.length;
    return 1 - missing / (m * (m - 1) * (m - 2) / 6);
  }

  /** Returns the number of directions, which leaves out rows at the point itself. */
  private int sweep(double[] x) {
    int count = 0;
    for (double[] row : cloud) {
      if (row[0] != x[0] || row[1] != x[1]) {
        angles[count++] = direction(row[0] - x[0], row[1] - x[1]);
      }
    }
    Arrays.sort(angles, 0, count);
    int end = 0;
    for (int i = 0; i < count; i++) {
      while (end < i + count && angle(end, count) - angles[i] < HALF_TURN) {
        end++;
      }
      following[i] = end - i - 1;
    }
    return count;
  }

  private double angle(int index, int count) {
    return index < count ? angles[index] : angles[index - count] + 4;
  }

  /** Rises with the angle, by 2 in any half turn, and is far cheaper than an arc tangent. */
  private static double direction(double across, double up) {
    double height = up / (Math.abs(across) + Math.abs(up));
    return across < 0 ? 2 - height : height;
  }
}
