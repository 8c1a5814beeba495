package org.covarion.math.statistic;

import org.covarion.api.chart.Law;
import org.covarion.api.chart.Scatter;
import org.covarion.math.law.Laws;
import org.covarion.math.law.MappedLaw;
import org.covarion.math.law.NormalScore;
import org.covarion.math.law.TwoSampleLaws;

/**
 * Yeh and Lin's v = F(det S/det S0), where S is a subgroup's covariance matrix, S0 is the
 * baseline's, and F is the law of that ratio over both the subgroup and Phase I. Over both, v is
 * uniform on (0, 1). Immutable; F is tabulated once, which takes a fraction of a second.
 *
 * <p>Source: Yeh, Lin and McGrath (2006), equation 6. It misprints the degrees of freedom of the
 * i-th F variable, which are n − i and ν0 + 1 − i.
 */
public final class ProbabilityIntegral {
  private final int p;
  private final int nu;
  private final double logDivisor;
  private final Law ratio;
  private final NormalScore score;

  /**
   * Sets up the statistic for one size of subgroup.
   *
   * @param nu the subgroup's degrees of freedom, n − 1 ≥ p
   * @param nu0 the baseline's, as from {@link BaselineFreedom}
   */
  public ProbabilityIntegral(int p, int nu, double nu0) {
    this.p = p;
    this.nu = nu;
    logDivisor = p * Math.log(nu);
    ratio = TwoSampleLaws.determinantRatio(p, nu, nu0);
    score = new NormalScore(ratio);
  }

  /** Returns v for a whitened scatter on ν degrees of freedom. It is 0 for a singular one. */
  public double of(Scatter scatter) {
    return scatter.isSingular()
        ? 0
        : Laws.NORMAL.below(score.ofLogarithm(scatter.logDeterminant() - logDivisor));
  }

  /** Returns the law of v with the baseline taken as true, which is not quite uniform. */
  public Law law() {
    return new MappedLaw(
        Laws.determinant(p, nu),
        true,
        ratio::below,
        v -> ratio.lowerQuantile(Math.max(0, Math.min(v, 1))));
  }
}
