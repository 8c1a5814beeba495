package org.covarion.api.model;

import org.covarion.api.Numbers;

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

  /** Returns it for people to read, as in {@code 370.2 ± 3.7}. */
  public String text() {
    if (Double.isNaN(value)) {
      return "not known";
    }
    if (lowerBound) {
      return "more than " + Numbers.rounded(value, 2);
    }
    String error = standardError > 0 ? " ± " + Numbers.rounded(standardError, 2) : "";
    return Numbers.rounded(value, 4) + error;
  }
}
