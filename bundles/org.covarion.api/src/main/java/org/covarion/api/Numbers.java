package org.covarion.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people type and read them, whatever the locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

  private Numbers() {}

  /** Reads a finite decimal number, and none of Java's other spellings such as {@code 1d}. */
  public static OptionalDouble parse(String text) {
    if (!DECIMAL.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(text);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Writes a number so that it reads back exactly, a whole one without its point. */
  public static String exact(double value) {
    String quick = Decimals.shortest(value);
    if (quick != null) {
      return quick;
    }
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : nonFinite(value);
  }

  /** Writes a number to so many significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    String quick = Decimals.rounded(value, digits);
    if (quick != null) {
      return quick;
    }
    return Double.isFinite(value)
        ? plain(new BigDecimal(value, new MathContext(digits)))
        : nonFinite(value);
  }

  /**
   * Returns the usual digits, or more for a number that is large beside the differences that
   * matter.
   */
  public static int digits(double value, double width, int usual) {
    double extra = Math.log10(Math.abs(value) / width);
    return extra > 1 ? (int) Math.min(17, usual - 1 + extra) : usual;
  }

  private static String plain(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    return exponent >= -5 && exponent < 15
        ? shortest.toPlainString()
        : shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  private static String nonFinite(double value) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    return value > 0 ? "infinity" : "-infinity";
  }
}
