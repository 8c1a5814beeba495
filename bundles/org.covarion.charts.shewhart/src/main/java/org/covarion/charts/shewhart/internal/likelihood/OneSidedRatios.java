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
  private static final double NEAR_OVERFLOW = 1e100;

  private OneSidedRatios() {}

  static Traits traits(Traits detecting) {
    return detecting
        .needing(Sizes.ABOVE_DIMENSION)
        .memoryless()
        .invariant(Invariance.AFFINE)
        .reading(Input.SCATTER);
  }

  /**
   * It takes one logarithm, of the product. The largest eigenvalue counts half the time, so a
   * branch on it would cost more than the logarithm of 1 does.
   */
  static double increase(Sample sample) {
    double[] eigenvalues = sample.scatter().eigenvalues();
    int n = sample.size();
    double scale = 1.0 / n;
    double product = Math.max(1, eigenvalues[0] * scale);
    double sum = product - 1;
    for (int k = 1; k < eigenvalues.length && eigenvalues[k] > n; k++) {
      if (product > NEAR_OVERFLOW) {
        sum -= Math.log(product);
        product = 1;
      }
      double d = eigenvalues[k] * scale;
      sum += d - 1;
      product *= d;
    }
    return n * (sum - Math.log(product));
  }

  /** It too takes one logarithm. It is infinite for a singular subgroup. */
  static double decrease(Sample sample) {
    double[] eigenvalues = sample.scatter().eigenvalues();
    int n = sample.size();
    if (sample.scatter().isSingular()) {
      return Double.POSITIVE_INFINITY;
    }
    double scale = 1.0 / n;
    double product = 1;
    double sum = 0;
    for (double eigenvalue : eigenvalues) {
      if (product < 1 / NEAR_OVERFLOW) {
        sum -= Math.log(product);
        product = 1;
      }
      double d = Math.min(1, eigenvalue * scale);
      sum += d - 1;
      product *= d;
    }
    return n * (sum - Math.log(product));
  }
}
