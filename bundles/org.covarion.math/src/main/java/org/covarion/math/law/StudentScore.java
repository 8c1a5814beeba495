package org.covarion.math.law;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The normal score Φ⁻¹(F(t)) of Student's t. On many degrees of freedom it is Hill's expansion
 * (1970, Algorithm 395), which costs at most one logarithm. On few, F is a short sum, except far
 * out.
 */
public final class StudentScore {
  private static final int EXPANSION_FROM = 40;

  /** A smaller tail would lose too many digits in being taken from 1. */
  private static final double LEAST_SUMMED_TAIL = 1e-4;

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
      score = Laws.NORMAL.upperQuantile(tail(Math.abs(t), (int) freedom));
    } else {
      double a = freedom - 0.5;
      double b = 48 * a * a;
      double y = a * log1p(Math.min(t * t / freedom, Double.MAX_VALUE));
      double divisor = 0.8 * y * y + 100 + b;
      double terms = ((-0.4 * y - 3.3) * y - 24) * y - 85.5 + (y + 3) * divisor;
      score = (terms / (b * divisor) + 1) * Math.sqrt(y);
    }
    return Math.copySign(Math.min(score, NormalScore.LARGEST), t);
  }

  /** Abramowitz and Stegun (1964), 26.7.3 and 26.7.4, where tan θ = t/√ν. */
  private static double tail(double t, int freedom) {
    double squaredCosine = freedom / (freedom + t * t);
    double sum = 0;
    for (int k = freedom - 1; k > 0; k -= 2) {
      sum = 1 + sum * (squaredCosine * k / (k + 1));
    }
    double tangent = t / Math.sqrt(freedom);
    double inside =
        freedom % 2 == 0
            ? tangent * Math.sqrt(squaredCosine) * sum
            : 2 / Math.PI * (Math.atan(tangent) + tangent * squaredCosine * sum);
    return squaredCosine > 0 && inside < 1 - 2 * LEAST_SUMMED_TAIL
        ? (1 - inside) / 2
        : FEW.get(freedom - 1).survivalProbability(t);
  }

  /**
   * The runtime's own is a native call. On many degrees of freedom, nine terms of the series do.
   */
  private static double log1p(double x) {
    if (x < 1.0 / 64) {
      double square = x * x;
      double odd =
          1 + square * (1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7 + square * (1.0 / 9))));
      double even = 1.0 / 2 + square * (1.0 / 4 + square * (1.0 / 6 + square / 8));
      return x * odd - square * even;
    }
    double sum = 1 + x;
    return Math.log(sum) + (x - (sum - 1)) / sum;
  }
}
