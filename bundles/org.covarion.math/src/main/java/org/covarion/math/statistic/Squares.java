package org.covarion.math.statistic;

import org.covarion.api.chart.Sample;
import org.covarion.math.linear.Vectors;

/** Sums of squares of the whitened rows. */
public final class Squares {
  private Squares() {}

  /** Returns Σu′u, which in control is χ² on np degrees of freedom. It reads the moments alone. */
  public static double aboutTarget(Sample sample) {
    int n = sample.size();
    return n * Vectors.squaredLength(sample.mean()) + (n == 1 ? 0 : sample.scatter().trace());
  }
}
