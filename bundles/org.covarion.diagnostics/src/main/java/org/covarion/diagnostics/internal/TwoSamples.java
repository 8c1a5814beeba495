package org.covarion.diagnostics.internal;

import org.covarion.api.chart.Law;
import org.covarion.math.law.Laws;

/**
 * The moments of the baseline and of the changed rows, real or simulated, on the baseline's scale z
 * = (x − μ0)/σ0. The arrays are never changed.
 *
 * @param usual the baseline's correlation matrix, R
 * @param baseRows the rows behind its mean, m; infinite if it is known
 * @param baseFreedom the degrees of freedom of its covariance, ν0; likewise
 * @param mean the mean of the changed rows, z̄
 * @param covariance their covariance, S
 * @param count their number, n
 */
public record TwoSamples(
    double[] usual,
    double baseRows,
    double baseFreedom,
    double[] mean,
    double[] covariance,
    int count) {
  /** The number of variables, p. */
  public int dimension() {
    return mean.length;
  }

  /** Whether the baseline is taken as exact. */
  public boolean known() {
    return Double.isInfinite(baseFreedom);
  }

  /** The variance of z̄_k if nothing has changed, 1/n + 1/m. */
  public double meanVariance() {
    return 1.0 / count + 1 / baseRows;
  }

  /** S_kk. */
  public double variance(int k) {
    return covariance[k * dimension() + k];
  }

  /** The correlation of two variables that vary in the changed rows. */
  public double correlation(int k, int l) {
    return covariance[k * dimension() + l] / Math.sqrt(variance(k)) / Math.sqrt(variance(l));
  }

  /**
   * Returns the law of a variance on so many degrees of freedom, over the baseline's unbiased
   * variance of the same variable given so many others: F, or χ²/ν if the baseline is known.
   */
  public Law ratioLaw(double freedom, int given) {
    return known()
        ? Laws.scaled(Laws.chiSquared(freedom), 1 / freedom)
        : Laws.fisher(freedom, baseFreedom - given);
  }

  /** By how much a regression on so many variables understates the baseline's residual variance. */
  public double understatement(int given) {
    return 1 - given / baseFreedom;
  }
}
