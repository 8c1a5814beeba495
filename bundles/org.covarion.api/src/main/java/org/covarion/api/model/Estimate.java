package org.covarion.api.model;

/**
 * A number with its uncertainty.
 *
 * @param value the number
 * @param standardError its standard error, which is 0 where nothing was simulated
 * @param lowerBound whether runs were cut off before they signalled, so that the truth lies above
 */
public record Estimate(double value, double standardError, boolean lowerBound) {
  /** Returns a number that was computed rather than simulated. */
  public static Estimate exact(double value) {
    return new Estimate(value, 0, false);
  }
}
