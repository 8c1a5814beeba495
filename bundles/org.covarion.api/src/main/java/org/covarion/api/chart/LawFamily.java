package org.covarion.api.chart;

/**
 * The laws of independent rows under which a chart keeps the false-alarm rate of its limits. For a
 * chart that {@linkplain Traits#needsRows needs the Phase I rows}, that is the rate over all the
 * Phase I samples that the law can give.
 */
public enum LawFamily {
  /** The one that the limits were found for: the normal law, or the resampled Phase I. */
  SIMULATED,
  /** Any whose contours are ellipsoids, however heavy its tails. */
  ELLIPTICAL,
  /** Any that gives no ties. */
  ANY_CONTINUOUS
}
