package org.covarion.math.statistic;

import org.covarion.api.chart.Sample;

/** Several numbers from each sample, which a chart then smooths or accumulates side by side. */
@FunctionalInterface
public interface Statistics {
  /** Takes a sample, and fills the array. */
  void compute(Sample sample, double[] values);
}
