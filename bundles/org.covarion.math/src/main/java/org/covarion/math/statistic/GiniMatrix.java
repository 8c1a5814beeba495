package org.covarion.math.statistic;

import java.util.Arrays;
import org.covarion.math.linear.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/**
 * The matrix G of Gini's mean differences, which estimates the covariance of normal data and is
 * less swayed by a wild value. With C(k, l) = 2√π·cov(x_k, F(x_l)), its entry (k, l) is C(k,
 * l)·C(l, l). F is the midrank over n, and the covariance has the divisor n − 1, so that C(k, k) is
 * √π/2 times the mean absolute difference and is unbiased for σ. G is not symmetric.
 *
 * <p>It takes O(np·log n + np² + p³), on one thread, and allocates only when n grows.
 *
 * <p>Source: Riaz and Does (2008), as in Ebadi et al. (2021), equation 26, which has p = 2.
 */
public final class GiniMatrix {
  /** A pivot of the Gini correlations that is this small is rounding error. */
  private static final double ZERO = 1e-11;

  private final int p;
  private final double[] coGini;
  private final double[] pivots;
  private final DMatrixRMaj correlations;
  private final LUDecompositionAlt_DDRM triangles = new LUDecompositionAlt_DDRM();
  private double[] sorted = new double[0];

  /** Makes the work space for p variables. */
  public GiniMatrix(int p) {
    this.p = p;
    coGini = new double[p * p];
    pivots = new double[p];
    correlations = new DMatrixRMaj(p, p);
  }

  /** Finds G for the first n ≥ 2 rows. */
  public void load(double[][] rows, int n) {
    if (sorted.length < n) {
      sorted = new double[n];
    }
    Arrays.fill(coGini, 0);
    double factor = 2 * Math.sqrt(Math.PI) / n / (n - 1);
    for (int l = 0; l < p; l++) {
      for (int j = 0; j < n; j++) {
        sorted[j] = rows[j][l];
      }
      OrderStatistics.sort(sorted, n);
      for (int j = 1; j < n; j++) {
        // The weights sum to 0, so measuring from the first row only saves precision.
        double weight = factor * (OrderStatistics.midrank(sorted, 0, n, rows[j][l]) - n / 2.0);
        for (int k = 0; k < p; k++) {
          coGini[k * p + l] += weight * (rows[j][k] - rows[0][k]);
        }
      }
    }
  }

  /**
   * Returns the p-th root of |det G|. It is exactly 0 if a variable is constant, or if two put the
   * rows in the same or the opposite order. The determinant can be negative only for p > 2.
   */
  public double determinantRoot() {
    for (int k = 0; k < p; k++) {
      double deviation = coGini[k * p + k];
      if (!(deviation > 0)) {
        return 0;
      }
      for (int l = 0; l < p; l++) {
        correlations.data[k * p + l] = coGini[k * p + l] / deviation;
      }
    }
    triangles.decompose(correlations);
    double[] factors = triangles.getLU().data;
    for (int k = 0; k < p; k++) {
      double pivot = Math.abs(factors[k * p + k]);
      if (!(pivot > ZERO)) {
        return 0;
      }
      pivots[k] = pivot;
    }
    return Math.exp(
        (2 * Vectors.logProduct(coGini, p, p + 1) + Vectors.logProduct(pivots, p, 1)) / p);
  }
}
