package org.covarion.math.statistic;

import java.util.stream.IntStream;

/**
 * Kano's dissimilarity of a covariance matrix Z from I: the mean of ((g − 1)/(g + 1))² over its
 * eigenvalues g, from 0 to 1. Their sum is the squared norm of I − 2(I + Z)⁻¹, so one inverse takes
 * the place of the eigenvalues. For one thread.
 */
public final class Dissimilarity {
  private final int p;

  /** The lower triangle of I + Z, which becomes that of minus its inverse. */
  private final double[][] rows;

  private final double[] column;

  /** Makes the work space for p variables. */
  public Dissimilarity(int p) {
    this.p = p;
    rows = IntStream.range(0, p).mapToObj(i -> new double[i + 1]).toArray(double[][]::new);
    column = new double[p];
  }

  /** Returns it for a p × p matrix, of which the lower triangle is read. */
  public double of(double[] z) {
    for (int i = 0; i < p; i++) {
      double[] row = rows[i];
      for (int j = 0; j < row.length; j++) {
        row[j] = z[i * p + j];
      }
      row[i] += 1;
      border(i);
    }
    double sum = 0;
    for (int i = 0; i < p; i++) {
      double[] row = rows[i];
      for (int j = 0; j < i; j++) {
        sum += 8 * row[j] * row[j];
      }
      sum += (1 + 2 * row[i]) * (1 + 2 * row[i]);
    }
    // Beside a wild value, rounding can take the sum anywhere.
    return sum < p ? sum / p : 1;
  }

  /** Extends the inverse of the first i variables to one more. */
  private void border(int i) {
    double[] last = rows[i];
    double pivot = last[i];
    for (int j = 0; j < i; j++) {
      double[] row = rows[j];
      double sum = 0;
      for (int k = 0; k < j; k++) {
        sum += row[k] * last[k];
        column[k] += row[k] * last[j];
      }
      column[j] = sum + row[j] * last[j];
      pivot += last[j] * (sum + column[j]);
    }
    // No pivot of I + Z is below 1.
    double inverse = 1 / Math.max(1, pivot);
    for (int j = 0; j < i; j++) {
      double[] row = rows[j];
      double entry = -inverse * column[j];
      last[j] = entry;
      for (int k = 0; k < row.length; k++) {
        row[k] += entry * column[k];
      }
    }
    last[i] = -inverse;
  }
}
