package org.covarion.math.statistic;

import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Vectors;
import org.covarion.math.linear.Whitening;

/**
 * Hawkins' regression-adjusted variables, Z = diag(Σ0⁻¹)^(−1/2) Σ0⁻¹ (x − μ0). Entry k is the
 * residual of variable k from its regression on all the others, in its own standard deviations. In
 * control each is standard normal, but they are correlated, so limits depend on Σ0.
 *
 * <p>Source: Hawkins (1991), as given by Yeh, Lin and McGrath (2006), section 7, who call the
 * entries independent. Immutable, so the charts of one blueprint can share it.
 */
public final class RegressionAdjustment {
  /** The mean of √|Z| for a standard normal Z, as the source rounds it. */
  private static final double ROOT_MEAN = 0.822;

  /** Its standard deviation, likewise. */
  private static final double ROOT_DEVIATION = 0.349;

  /** Row k is column k of L⁻¹ at unit length, since Σ0⁻¹(x − μ0) = L⁻¹′u. It is 0 before k. */
  private final double[][] weights;

  /** Sets up the regressions of a baseline, in O(p³). */
  public RegressionAdjustment(Baseline baseline) {
    Whitening whitening = new Whitening(baseline);
    int p = baseline.dimension();
    weights = new double[p][p];
    for (int k = 0; k < p; k++) {
      double[] column = weights[k];
      column[k] = 1;
      whitening.decorrelate(column, column);
      double length = Math.sqrt(Vectors.squaredLength(column));
      for (int i = k; i < p; i++) {
        column[i] /= length;
      }
    }
  }

  /**
   * Finds Z, in O(p²).
   *
   * @param whitened a whitened row; or the whitened mean of n rows, whose Z has variance 1/n
   * @param adjusted receives Z
   */
  public void adjust(double[] whitened, double[] adjusted) {
    for (int k = 0; k < weights.length; k++) {
      double[] row = weights[k];
      double sum = 0;
      for (int i = k; i < row.length; i++) {
        sum += row[i] * whitened[i];
      }
      adjusted[k] = sum;
    }
  }

  /**
   * Returns W = (√|z| − 0.822)/0.349, equation 8 of Yeh et al. It is nearly standard normal when z
   * is, and its mean moves with the spread of z.
   */
  public static double scaleScore(double z) {
    return (Math.sqrt(Math.abs(z)) - ROOT_MEAN) / ROOT_DEVIATION;
  }
}
