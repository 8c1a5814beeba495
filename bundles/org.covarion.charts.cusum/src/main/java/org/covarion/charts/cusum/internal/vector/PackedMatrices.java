package org.covarion.charts.cusum.internal.vector;

import java.util.stream.IntStream;
import org.covarion.math.linear.Eigenvalues;

/**
 * Work on the largest eigenvalues of symmetric matrices that lie side by side in one array. Each is
 * its diagonal, and then the rows of what is below that. For one thread.
 */
final class PackedMatrices {
  private final int p;

  /** The row and the column of each entry below the diagonal. */
  private final int[] rowOf;

  private final int[] columnOf;
  private final Eigenvalues solver;
  private final double[] diagonal;
  private final double[] below;
  private final double[] multipliers;
  private final double[] square;

  private final double reach;
  private final double usualReach;
  private double mean;
  private double deviation;
  private double largestDiagonal;

  PackedMatrices(int p) {
    this.p = p;
    rowOf = IntStream.range(0, p).flatMap(i -> IntStream.range(0, i).map(j -> i)).toArray();
    columnOf = IntStream.range(0, p).flatMap(i -> IntStream.range(0, i)).toArray();
    solver = new Eigenvalues(p);
    diagonal = new double[p];
    below = new double[rowOf.length];
    multipliers = new double[p];
    square = new double[p * p];

    reach = Math.sqrt(p - 1.0);
    usualReach = 2 * (p - 1.0) / (p + 1);
  }

  /** How many numbers a matrix takes. */
  int width() {
    return p + below.length;
  }

  /** Packs weight·A + shift·I, for a square A. */
  void set(double[] matrix, double weight, double[] a, double shift) {
    for (int k = 0; k < p; k++) {
      matrix[k] = weight * a[k * p + k] + shift;
    }
    for (int t = 0; t < below.length; t++) {
      matrix[p + t] = weight * a[rowOf[t] * p + columnOf[t]];
    }
  }

  /**
   * Adds a step to the matrix at one position, and puts the sum at the same or an earlier one. It
   * notes the mean and the standard deviation of the sum's eigenvalues, which need no solving.
   */
  void add(double[] all, int from, double[] step, int to) {
    double trace = 0;
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < p; k++) {
      double entry = all[from + k] + step[k];
      all[to + k] = entry;
      trace += entry;
      largest = Math.max(largest, entry);
    }
    double centre = trace / p;
    double squares = 0;
    for (int t = p; t < step.length; t++) {
      double entry = all[from + t] + step[t];
      all[to + t] = entry;
      squares += entry * entry;
    }
    squares *= 2;
    for (int k = 0; k < p; k++) {
      squares += (all[to + k] - centre) * (all[to + k] - centre);
    }
    mean = centre;
    deviation = Math.sqrt(squares / p);
    largestDiagonal = largest;
  }

  /** No eigenvalue of the latest sum is above this (Wolkowicz and Styan 1980). */
  double ceiling() {
    return mean + reach * deviation;
  }

  /** Its largest eigenvalue is not below this. */
  double floor() {
    return largestDiagonal;
  }

  /** About where that lies, if the sum is noise. */
  double guess() {
    return mean + usualReach * deviation;
  }

  /**
   * Whether every eigenvalue is below a bound, as it is if A − bound·I has no pivot of 0 or more.
   */
  boolean isBelow(double bound, double[] all, int at) {
    for (int k = 0; k < p; k++) {
      diagonal[k] = all[at + k] - bound;
    }
    System.arraycopy(all, at + p, below, 0, below.length);
    for (int k = p - 1, row = below.length - k; diagonal[k] < 0; k--, row -= k) {
      if (k == 0) {
        return true;
      }
      double inverse = 1 / diagonal[k];
      for (int j = 0; j < k; j++) {
        multipliers[j] = below[row + j] * inverse;
        diagonal[j] -= below[row + j] * multipliers[j];
      }
      for (int t = 0; t < row; t++) {
        below[t] -= multipliers[rowOf[t]] * below[row + columnOf[t]];
      }
    }
    return false;
  }

  double largestEigenvalue(double[] all, int at) {
    for (int k = 0; k < p; k++) {
      square[k * p + k] = all[at + k];
    }
    for (int t = 0; t < below.length; t++) {
      square[rowOf[t] * p + columnOf[t]] = all[at + p + t];
      square[columnOf[t] * p + rowOf[t]] = all[at + p + t];
    }
    return solver.largest(square);
  }
}
