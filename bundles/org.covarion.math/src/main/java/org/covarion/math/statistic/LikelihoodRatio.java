package org.covarion.math.statistic;

import org.apache.commons.math3.special.Gamma;
import org.covarion.api.chart.Scatter;

/**
 * Minus twice the log likelihood ratio for Σ = Σ0, from a whitened scatter A: tr A − m·ln det A +
 * mp·ln m − mp, where A/m estimates the covariance.
 */
public final class LikelihoodRatio {
  private final int p;
  private final int m;
  private final double constant;

  /** Sets up the statistic for p variables and the divisor m. */
  public LikelihoodRatio(int p, int m) {
    this.p = p;
    this.m = m;
    constant = (double) m * p * (Math.log(m) - 1);
  }

  /** Returns the statistic, which is infinite for a singular scatter. */
  public double of(Scatter scatter) {
    return scatter.trace() - m * scatter.logDeterminant() + constant;
  }

  /** Returns its in-control moments, for a scatter on ν ≥ p degrees of freedom. */
  public Moments moments(int nu) {
    return new Moments(mean(nu), deviation(nu));
  }

  private double mean(int nu) {
    double sum = (double) nu * p + constant;
    for (int j = 0; j < p; j++) {
      sum -= m * (Gamma.digamma((nu - j) / 2.0) + Math.log(2));
    }
    return sum;
  }

  /**
   * Returns its in-control standard deviation. By Bartlett's decomposition it is a sum of
   * independent terms: X − m·ln X for each diagonal X, with cov(X, ln X) = 2, and a χ² for the
   * rest.
   */
  private double deviation(int nu) {
    double variance = 2.0 * nu * p;
    for (int j = 0; j < p; j++) {
      variance += (double) m * m * Gamma.trigamma((nu - j) / 2.0) - 4.0 * m;
    }
    return Math.sqrt(variance);
  }
}
