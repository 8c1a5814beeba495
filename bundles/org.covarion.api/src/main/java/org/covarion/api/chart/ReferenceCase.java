package org.covarion.api.chart;

import org.covarion.api.model.Baseline;

/** A figure from a paper, another program or a derivation, which a chart must reproduce. */
public sealed interface ReferenceCase {
  /** Where the figure comes from. */
  String source();

  /** The chart with its parameters, as users would write it. */
  String spec();

  /**
   * A worked example.
   *
   * @param samples the rows of each sample
   * @param expected the statistic of the first component after the last sample
   * @param tolerance the absolute error that the source's rounding allows
   */
  record Statistic(
      String source,
      String spec,
      Baseline baseline,
      double[][][] samples,
      double expected,
      double tolerance)
      implements ReferenceCase {}

  /**
   * A limit for p independent standard variables, by way of the ARL0 that it gives.
   *
   * @param upper the upper limit of the first component, the only limit in force
   * @param arl0 the in-control ARL that the source gives for it
   * @param standardError that of the source's ARL, with any rounding of the limit
   */
  record Limit(
      String source, String spec, int p, int n, double upper, double arl0, double standardError)
      implements ReferenceCase {}
}
