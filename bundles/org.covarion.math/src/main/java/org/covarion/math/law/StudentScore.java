package org.covarion.math.law;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The normal score Φ⁻¹(F(t)) of Student's t. On many degrees of freedom it is Hill's expansion
 * (1970, Algorithm 395), which costs one logarithm.
 */
public final class StudentScore {
  private static final int EXPANSION_FROM = 40;
  private static final List<TDistribution> FEW =
      IntStream.range(1, EXPANSION_FROM).mapToObj(TDistribution::of).toList();

  private StudentScore() {}

  /**
   * Returns the score, within ±{@value NormalScore#LARGEST}, for a whole number of degrees of
   * freedom.
   */
  public static double of(double t, double freedom) {
    double score;
    if (freedom < EXPANSION_FROM) {
      score =
          Laws.NORMAL.upperQuantile(FEW.get((int) freedom - 1).survivalProbability(Math.abs(t)));
    } else {
      double a = freedom - 0.5;
      double b = 48 * a * a;
      double y = a * Math.log1p(Math.min(t * t / freedom, Double.MAX_VALUE));
      double correction = (((-0.4 * y - 3.3) * y - 24) * y - 85.5) / (0.8 * y * y + 100 + b);
      score = ((correction + y + 3) / b + 1) * Math.sqrt(y);
    }
    return Math.copySign(Math.min(score, NormalScore.LARGEST), t);
  }
}
