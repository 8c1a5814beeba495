package org.covarion.api.chart;

/** A kind of change in the process that a chart can be made to detect. */
public enum Change {
  /** The mean moves. */
  MEAN,
  /** Variances rise. */
  SPREAD_INCREASE,
  /** Variances fall. */
  SPREAD_DECREASE,
  /** Correlations change while the variances stay. */
  CORRELATION
}
