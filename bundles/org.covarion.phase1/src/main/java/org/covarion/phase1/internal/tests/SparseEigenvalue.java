package org.covarion.phase1.internal.tests;

import java.util.Arrays;
import org.covarion.math.linear.Eigenvalues;

/**
 * The largest |v′Av| over unit vectors with at most R entries that are not zero. To find it for
 * certain is NP-hard. This takes the best pair of variables, adds one at a time whichever raises
 * v′Av most, and ends with the exact eigenvalue of those chosen. So it is exact if R is 1, 2 or p,
 * and otherwise a lower bound. For one thread.
 */
final class SparseEigenvalue {
  private final int p;
  private final int size;
  private final int[] support;
  private final boolean[] chosen;

  /** The entries of Av for the variables not yet chosen. */
  private final double[] image;

  private final double[] block;

  private final Eigenvalues eigenvalues;

  SparseEigenvalue(int p, int size) {
    this.p = p;
    this.size = size;
    support = new int[size];
    chosen = new boolean[p];
    image = new double[p];
    block = new double[size * size];

    eigenvalues = new Eigenvalues(size);
  }

  /** Returns it for a symmetric matrix. */
  double largestMagnitude(double[] a) {
    return Math.max(largest(a, 1), largest(a, -1));
  }

  private double largest(double[] a, int sign) {
    Arrays.fill(chosen, false);
    int first = firstOfBestPair(a, sign);
    support[0] = first;
    chosen[first] = true;
    double value = sign * a[first * p + first];
    for (int j = 0; j < p; j++) {
      image[j] = sign * a[first * p + j];
    }
    for (int count = 1; count < size; count++) {
      value = grow(a, sign, value, count);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        block[i * size + j] = sign * a[support[i] * p + support[j]];
      }
    }
    return eigenvalues.largest(block);
  }

  private int firstOfBestPair(double[] a, int sign) {
    int first = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < p; i++) {
      double diagonal = sign * a[i * p + i];
      for (int j = size == 1 ? i : 0; j <= i; j++) {
        double value = j == i ? diagonal : top(diagonal, a[i * p + j], sign * a[j * p + j]);
        if (value > best) {
          best = value;
          first = i;
        }
      }
    }
    return first;
  }

  /** Turns v towards the best new variable, and returns the new v′Av. */
  private double grow(double[] a, int sign, double value, int count) {
    int next = -1;
    double best = 0;
    for (int j = 0; j < p; j++) {
      double reached = top(value, image[j], sign * a[j * p + j]);
      if (!chosen[j] && (next < 0 || reached > best)) {
        best = reached;
        next = j;
      }
    }
    support[count] = next;
    chosen[next] = true;
    if (count + 1 < size) {
      double angle = Math.atan2(2 * image[next], value - sign * a[next * p + next]) / 2;
      double keep = Math.cos(angle);
      double gain = sign * Math.sin(angle);
      for (int j = 0; j < p; j++) {
        image[j] = keep * image[j] + gain * a[next * p + j];
      }
    }
    return best;
  }

  /** The larger eigenvalue of a symmetric 2 × 2 matrix. */
  private static double top(double first, double between, double second) {
    double half = (first - second) / 2;
    return (first + second) / 2 + Math.sqrt(half * half + between * between);
  }
}
