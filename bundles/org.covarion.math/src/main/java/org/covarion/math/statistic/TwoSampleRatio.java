package org.covarion.math.statistic;

import org.covarion.api.chart.Scatter;
import org.covarion.math.linear.Cholesky;

/**
 * Minus twice the log of the unbiased likelihood ratio, for the hypothesis that a subgroup and
 * Phase I have one covariance matrix. For a whitened scatter A on ν degrees of freedom, and a
 * baseline on ν0, it is Box's M = (ν0 + ν)·ln det((ν0·I + A)/(ν0 + ν)) − ν·ln det(A/ν). It costs
 * O(p³), and holds work space, so each running chart needs its own.
 *
 * <p>Source: Yeh, Lin and McGrath (2006), equation 5. The r of their section 11 is M plus a
 * constant, once its exponent kn − 1 is read as ν0 = k(n − 1), that of the matrix it is applied to.
 */
public final class TwoSampleRatio {
  private final int p;
  private final double nu0;
  private final double[] pooled;
  private final double[] factor;

  /**
   * Sets up the statistic for a baseline on ν0 degrees of freedom, as from {@link BaselineFreedom}.
   */
  public TwoSampleRatio(int p, double nu0) {
    this.p = p;
    this.nu0 = nu0;
    pooled = new double[p * p];
    factor = new double[p * p];
  }

  /** Returns M for a scatter on any degrees of freedom. It is infinite for a singular one. */
  public double of(Scatter scatter) {
    if (scatter.isSingular()) {
      return Double.POSITIVE_INFINITY;
    }
    int nu = scatter.degreesOfFreedom();
    double logPooled = logGrowth(scatter.matrix()) - p * Math.log1p(nu / nu0);
    return (nu0 + nu) * logPooled - nu * (scatter.logDeterminant() - p * Math.log(nu));
  }

  /**
   * Returns ln det(I + A/ν0), the growth of the baseline's scatter when A is added to it. It is
   * infinite if A is so large that I is lost in its rounding.
   */
  public double logGrowth(double[] a) {
    for (int i = 0; i < p; i++) {
      for (int j = 0; j <= i; j++) {
        pooled[i * p + j] = (i == j ? 1 : 0) + a[i * p + j] / nu0;
      }
    }
    return Cholesky.factor(pooled, p, factor) < p
        ? Double.POSITIVE_INFINITY
        : Cholesky.logDeterminant(factor, p);
  }
}
