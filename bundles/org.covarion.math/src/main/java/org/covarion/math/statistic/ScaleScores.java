package org.covarion.math.statistic;

import org.covarion.api.chart.Sample;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Correlations;
import org.covarion.math.linear.Vectors;

/**
 * Hawkins' scores for the spread of each regression-adjusted variable Z: W = (√|Z| − 0.822)/0.349,
 * which is nearly N(0, 1) in control. A subgroup gives the sum of its scores over √n. The Z are
 * correlated, though Yeh, Lin and McGrath (2006, section 7) call them independent, so limits depend
 * on Σ0.
 */
public final class ScaleScores implements Statistics {
  private final double[][] adjustment;

  /** Sets up the scores, which threads can share. */
  public ScaleScores(Baseline baseline) {
    adjustment = Correlations.adjustment(baseline);
  }

  @Override
  public void compute(Sample sample, double[] values) {
    int n = sample.size();
    for (int k = 0; k < values.length; k++) {
      double sum = 0;
      for (int row = 0; row < n; row++) {
        sum += Math.sqrt(Math.abs(Vectors.dot(adjustment[k], sample.standardized(row)))) - 0.822;
      }
      values[k] = sum / 0.349 / Math.sqrt(n);
    }
  }
}
