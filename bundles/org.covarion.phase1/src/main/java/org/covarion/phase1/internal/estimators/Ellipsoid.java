package org.covarion.phase1.internal.estimators;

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

  /** Returns the squared Mahalanobis distance of each row. It must not be flat. */
  double[] distances(double[][] rows) {
    int p = centre.length;
    double[] distances = new double[rows.length];
    double[] u = new double[p];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < p; k++) {
        u[k] = rows[i][k] - centre[k];
      }
      Cholesky.solve(factor, p, u, u);
      distances[i] = Vectors.squaredLength(u);
    }
    return distances;
  }
}
