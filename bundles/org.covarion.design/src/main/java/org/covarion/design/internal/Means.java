package org.covarion.design.internal;

import java.util.Arrays;
import org.covarion.api.model.Estimate;

/** The mean of simulated values, with its standard error. */
final class Means {
  private Means() {}

  static Estimate of(double[] values, boolean lowerBound) {
    double mean = Arrays.stream(values).sum() / values.length;
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return new Estimate(mean, Math.sqrt(squares / (values.length - 1) / values.length), lowerBound);
  }
}
