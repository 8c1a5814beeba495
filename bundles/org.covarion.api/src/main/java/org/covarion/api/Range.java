package org.covarion.api;

/**
 * An interval of allowed values.
 *
 * @param low its lower end, or minus infinity
 * @param lowIncluded whether that end is allowed
 * @param high its upper end, or infinity
 * @param highIncluded whether that end is allowed
 */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
  /** Every finite number. */
  public static final Range ALL = open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Returns (low, high). */
  public static Range open(double low, double high) {
    return new Range(low, false, high, false);
  }

  /** Returns [low, high]. */
  public static Range closed(double low, double high) {
    return new Range(low, true, high, true);
  }

  /** Returns (low, high]. */
  public static Range openClosed(double low, double high) {
    return new Range(low, false, high, true);
  }

  /** Returns the numbers above low. */
  public static Range above(double low) {
    return open(low, Double.POSITIVE_INFINITY);
  }

  /** Returns the numbers from low upwards. */
  public static Range atLeast(double low) {
    return new Range(low, true, Double.POSITIVE_INFINITY, false);
  }

  /** Whether the value lies in the interval. NaN never does. */
  public boolean contains(double value) {
    return (lowIncluded ? value >= low : value > low)
        && (highIncluded ? value <= high : value < high);
  }

  /** Returns words that can follow "a number", such as {@code in (0, 1]} or {@code above 0}. */
  @Override
  public String toString() {
    if (equals(ALL)) {
      return "of any size";
    }
    if (high == Double.POSITIVE_INFINITY) {
      return (lowIncluded ? "of at least " : "above ") + Numbers.exact(low);
    }
    return (lowIncluded ? "in [" : "in (")
        + Numbers.exact(low)
        + ", "
        + Numbers.exact(high)
        + (highIncluded ? "]" : ")");
  }
}
