package org.covarion.api.model;

/**
 * The limits of one component. It signals strictly outside them.
 *
 * @param lower the lower limit, or minus infinity if there is none
 * @param upper the upper limit, or infinity if there is none
 */
public record Limits(double lower, double upper) {
  /** No limit on either side. */
  public static final Limits NONE = new Limits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Returns an upper limit alone. */
  public static Limits upper(double upper) {
    return new Limits(Double.NEGATIVE_INFINITY, upper);
  }

  /** Returns a lower limit alone. */
  public static Limits lower(double lower) {
    return new Limits(lower, Double.POSITIVE_INFINITY);
  }
}
