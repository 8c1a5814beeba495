package org.covarion.phase1.internal.estimators;

import java.util.Arrays;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Vectors;
import org.covarion.phase1.internal.Rows;

/**
 * The mean and covariance of some rows.
 *
 * @param centre their mean
 * @param factor the Cholesky factor of their covariance, which may be singular
 */
record Ellipsoid(double[] centre, double[] factor) {
  /** So many rows stay in the processor's nearest cache. */
  private static final int BLOCK = 256;

  /** Fits at least two rows, on a scale of about 1. */
  static Ellipsoid of(double[][] rows) {
    double[] centre = Rows.mean(rows);
    double[] factor = new double[centre.length * centre.length];
    Cholesky.factor(Rows.scatter(rows, centre, rows.length - 1), centre.length, factor);
    return new Ellipsoid(centre, factor);
  }

  double logDeterminant() {
    return Cholesky.logDeterminant(factor, centre.length);
  }

  /** Whether the rows lie in a hyperplane. */
  boolean isFlat() {
    return logDeterminant() == Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns the squared Mahalanobis distance of each row. It must not be flat. A block of rows is
   * whitened one variable at a time, in loops that the compiler gives vector instructions.
   */
  double[] distances(double[][] rows) {
    int p = centre.length;
    double[] distances = new double[rows.length];
    double[] sums = new double[Math.min(BLOCK, rows.length)];
    double[][] whitened = new double[p][sums.length];
    for (int from = 0; from < rows.length; from += BLOCK) {
      int count = Math.min(BLOCK, rows.length - from);
      Arrays.fill(sums, 0);
      for (int k = 0; k < p; k++) {
        double[] u = whitened[k];
        for (int i = 0; i < count; i++) {
          u[i] = rows[from + i][k] - centre[k];
        }
        for (int l = 0; l < k; l++) {
          Vectors.addMultiple(-factor[k * p + l], whitened[l], u, count);
        }
        double scale = 1 / factor[k * p + k];
        for (int i = 0; i < count; i++) {
          u[i] *= scale;
          sums[i] += u[i] * u[i];
        }
      }
      System.arraycopy(sums, 0, distances, from, count);
    }
    return distances;
  }
}
