package org.covarion.math.statistic;

import org.covarion.api.chart.Sample;
import org.covarion.math.linear.Cholesky;

/**
 * Pools a sample's whitened scatter A with that of Phase I, which once whitened is ν0·I. For one
 * thread.
 */
public final class PooledScatter {
  private final int p;
  private final double nu0;
  private final double[] pooled;
  private final double[] factor;

  /** Makes the work space. */
  public PooledScatter(int p, double nu0) {
    this.p = p;
    this.nu0 = nu0;
    pooled = new double[p * p];
    factor = new double[p * p];
  }

  /**
   * Returns ln det(I + (A + w·ūū′)/ν0), for a weight w of the mean. With 0 the mean is not read.
   */
  public double logGrowth(Sample sample, double weight) {
    double[] scatter = sample.scatter().matrix();
    for (int i = 0; i < p; i++) {
      for (int j = 0; j <= i; j++) {
        double between = weight == 0 ? 0 : weight * sample.mean()[i] * sample.mean()[j];
        pooled[i * p + j] = (scatter[i * p + j] + between) / nu0 + (i == j ? 1 : 0);
      }
    }
    Cholesky.factor(pooled, p, factor);
    for (int k = 0; k < p; k++) {
      // No pivot is below 1, though beside a wild value rounding can hide that.
      factor[k * p + k] = Math.max(1, factor[k * p + k]);
    }
    return Cholesky.logDeterminant(factor, p);
  }

  /**
   * Returns Box's M = (ν0 + ν)·ln det S_pooled − ν·ln det S, minus twice the log of the unbiased
   * likelihood ratio that both covariances are equal. It is infinite for a singular subgroup.
   */
  public double twoSampleRatio(Sample sample) {
    int nu = sample.size() - 1;
    double logPooled = logGrowth(sample, 0) - p * Math.log1p(nu / nu0);
    return (nu0 + nu) * logPooled - nu * (sample.scatter().logDeterminant() - p * Math.log(nu));
  }
}
