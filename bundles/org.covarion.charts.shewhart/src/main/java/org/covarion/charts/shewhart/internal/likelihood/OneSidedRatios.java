package org.covarion.charts.shewhart.internal.likelihood;

import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;

/**
 * The one-sided likelihood ratios n·Σ(d − 1 − ln d), over those eigenvalues d of the whitened
 * scatter divided by n that lie on one side of 1.
 */
final class OneSidedRatios {
  private OneSidedRatios() {}

  static Traits traits(Traits detecting) {
    return detecting
        .needing(Sizes.ABOVE_DIMENSION)
        .memoryless()
        .invariant(Invariance.AFFINE)
        .reading(Input.SCATTER);
  }

  static double increase(Sample sample) {
    double[] eigenvalues = sample.scatter().eigenvalues();
    int n = sample.size();
    double sum = 0;
    for (int k = 0; k < eigenvalues.length && eigenvalues[k] > n; k++) {
      sum += term(eigenvalues[k], n);
    }
    return sum;
  }

  /** It is infinite for a singular subgroup. */
  static double decrease(Sample sample) {
    double[] eigenvalues = sample.scatter().eigenvalues();
    int n = sample.size();
    double sum = sample.scatter().isSingular() ? Double.POSITIVE_INFINITY : 0;
    for (int k = eigenvalues.length - 1; k >= 0 && eigenvalues[k] < n; k--) {
      sum += term(eigenvalues[k], n);
    }
    return sum;
  }

  private static double term(double eigenvalue, int n) {
    return eigenvalue - n - n * Math.log(eigenvalue / n);
  }
}
