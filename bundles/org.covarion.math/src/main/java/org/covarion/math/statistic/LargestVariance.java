package org.covarion.math.statistic;

import org.covarion.api.chart.Sample;

/**
 * VMAX: the largest of the variables' mean squares about their in-control means, each in units of
 * its in-control variance. Source: Costa and Machado (2009), equation 7 of Ebadi et al.
 *
 * <p>It reads the rows of a sample, and costs O(np) once they are standardised.
 */
public final class LargestVariance {
  private LargestVariance() {}

  /** Returns VMAX, the largest {@link #variance}. */
  public static double of(Sample sample) {
    double largest = 0;
    for (int k = 0; k < sample.dimension(); k++) {
      largest = Math.max(largest, variance(sample, k));
    }
    return largest;
  }

  /** Returns Σz²/n for one variable. In control, n times this is χ² on n degrees of freedom. */
  public static double variance(Sample sample, int variable) {
    int n = sample.size();
    double sum = 0;
    for (int j = 0; j < n; j++) {
      double z = sample.standardized(j)[variable];
      sum += z * z;
    }
    return sum / n;
  }
}
