package org.covarion.api.chart;

/** A side on which a component can signal. */
public enum Side {
  /** Below a lower limit. */
  LOWER,
  /** Above an upper limit. */
  UPPER
}
