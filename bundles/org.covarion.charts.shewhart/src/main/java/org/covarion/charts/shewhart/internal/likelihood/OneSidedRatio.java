package org.covarion.charts.shewhart.internal.likelihood;

import org.covarion.api.chart.Change;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;

/**
 * The two parts of Alt's W. Each is n·Σ(d − 1 − ln d), over the eigenvalues d of the whitened
 * scatter divided by n that lie on one side of 1. They cost O(p³).
 */
final class OneSidedRatio {
  private OneSidedRatio() {}

  /** The traits of a chart that sees these changes, and with either a change of correlation. */
  static Traits traits(Change... changes) {
    return Traits.detecting(Change.CORRELATION, changes)
        .needing(Sizes.ABOVE_DIMENSION)
        .memoryless()
        .invariant(Invariance.AFFINE)
        .reading(Input.SCATTER);
  }

  /** The sum over d &gt; 1. */
  static double increase(Sample sample) {
    return sum(sample, 1);
  }

  /** The sum over d &lt; 1, which is infinite for a singular scatter. */
  static double decrease(Sample sample) {
    return sample.scatter().isSingular() ? Double.POSITIVE_INFINITY : sum(sample, -1);
  }

  private static double sum(Sample sample, int side) {
    int n = sample.size();
    double sum = 0;
    for (double eigenvalue : sample.scatter().eigenvalues()) {
      if (side * (eigenvalue - n) > 0) {
        double d = eigenvalue / n;
        sum += d - 1 - Math.log(d);
      }
    }
    return n * sum;
  }
}
