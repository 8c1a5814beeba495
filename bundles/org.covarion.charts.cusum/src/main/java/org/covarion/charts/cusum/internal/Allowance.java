package org.covarion.charts.cusum.internal;

import org.covarion.api.Parameter;
import org.covarion.api.Range;

/** The reference value of the CUSUMs whose input has a standard deviation of 1. */
public final class Allowance {
  private Allowance() {}

  /** Declares k, with a default. */
  public static Parameter<Double> of(double fallback) {
    return Parameter.real(
        "k",
        "Reference value in standard deviations: half of the shift to detect",
        Range.closed(0, 100),
        fallback);
  }
}
