package org.covarion.math.law;

import java.util.List;
import org.covarion.api.chart.Law;

/**
 * Laws that compare two independent p × p Wishart matrices of one covariance: a sample's A, on ν
 * degrees of freedom, and the baseline's A0, on ν0 &gt; p − 1. S and S0 are A/ν and A0/ν0.
 */
public final class TwoSampleLaws {
  private TwoSampleLaws() {}

  /** Returns the law of det S/det S0, for ν ≥ p. */
  public static Law determinantRatio(int p, int nu, double nu0) {
    GammaCumulant logarithm =
        new GammaCumulant(p * Math.log(nu0 / nu)).plus(p, nu, 1).plus(p, nu0, -1);
    return MappedLaw.exponential(
        new InvertedLaw("product of F", List.of((double) nu, nu0), logarithm, false), 1);
  }

  /** Returns the law of Wilks's Λ = det A0/det(A0 + A), which is independent of A0 + A. */
  public static Law wilks(int p, int nu, double nu0) {
    if (p == 1 || nu == 1) {
      return Laws.beta(nu0 - p + 1, (double) p * nu);
    }
    GammaCumulant minusLogarithm = new GammaCumulant(0).plus(p, nu0, -1).minus(p, nu0 + nu, -1);
    return MappedLaw.exponential(
        new InvertedLaw(
            "Wilks's lambda", List.of((double) p, nu0, (double) nu), minusLogarithm, true),
        -1);
  }

  /**
   * Returns the law of Box's M = (ν0 + ν)·ln det((A0 + A)/(ν0 + ν)) − ν0·ln det S0 − ν·ln det S,
   * for ν ≥ p. It too is independent of A0 + A.
   */
  public static Law box(int p, int nu, double nu0) {
    double total = nu0 + nu;
    double drift = p * (nu * Math.log(nu / total) + nu0 * Math.log1p(-nu / total));
    GammaCumulant m =
        new GammaCumulant(drift).plus(p, nu, -nu).plus(p, nu0, -nu0).minus(p, total, -total);
    return new InvertedLaw("Box's M", List.of((double) nu, nu0), m, true);
  }
}
