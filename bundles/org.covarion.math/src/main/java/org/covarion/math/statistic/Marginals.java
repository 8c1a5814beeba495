package org.covarion.math.statistic;

import org.covarion.api.chart.Sample;
import org.covarion.math.linear.Vectors;

/** Statistics of each standardised variable on its own. */
public final class Marginals {
  private Marginals() {}

  /** Returns √n·z̄ of variable k, which is N(0, 1) in control. */
  public static double meanScore(Sample sample, int k) {
    return Math.sqrt(sample.size()) * sample.standardizedMean()[k];
  }

  /** Returns the largest of their absolute values. */
  public static double largestMeanScore(Sample sample) {
    return Math.sqrt(sample.size()) * Vectors.largestMagnitude(sample.standardizedMean());
  }

  /** Returns the mean square of variable k about its target. */
  public static double meanSquare(Sample sample, int k) {
    return squaresAbout(0, sample, k) / sample.size();
  }

  /** Returns VMAX, the largest of them (Costa and Machado 2009). */
  public static double largestMeanSquare(Sample sample) {
    double largest = 0;
    for (int k = 0; k < sample.dimension(); k++) {
      largest = Math.max(largest, meanSquare(sample, k));
    }
    return largest;
  }

  /**
   * Returns the sample variance of variable k, with divisor n − 1. It is exactly 0 if all agree.
   */
  public static double variance(Sample sample, int k) {
    double first = sample.standardized(0)[k];
    double sum = 0;
    for (int row = 1; row < sample.size(); row++) {
      sum += sample.standardized(row)[k] - first;
    }
    return squaresAbout(first + sum / sample.size(), sample, k) / (sample.size() - 1);
  }

  /** Returns the range of variable k. */
  public static double range(Sample sample, int k) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < sample.size(); row++) {
      low = Math.min(low, sample.standardized(row)[k]);
      high = Math.max(high, sample.standardized(row)[k]);
    }
    return high - low;
  }

  private static double squaresAbout(double centre, Sample sample, int k) {
    double sum = 0;
    for (int row = 0; row < sample.size(); row++) {
      double deviation = sample.standardized(row)[k] - centre;
      sum += deviation * deviation;
    }
    return sum;
  }
}
