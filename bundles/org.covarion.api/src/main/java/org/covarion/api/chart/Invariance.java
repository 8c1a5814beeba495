package org.covarion.api.chart;

/** What can be done to both the baseline and the data with no effect on a chart's signals. */
public enum Invariance {
  /** Changing each variable's origin and unit. The limits depend on the correlations. */
  UNITS,
  /**
   * That, and adding earlier variables to later ones: the chart sees only whitened rows. Its limits
   * hold for every Σ0, but the order of the variables matters.
   */
  TRIANGULAR,
  /** Any affine map of full rank. */
  AFFINE
}
