package org.covarion.api;

import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the numbers of everyday size in whole-number arithmetic, as long outputs need. Wherever a
 * rounding is too close to call it gives null, and leaves the number to {@link BigDecimal}.
 */
final class Decimals {
  private static final double LEAST = 1e-4;
  private static final double GREATEST = 1e14;
  private static final int SURE_DIGITS = 15;
  private static final int ALL_DIGITS = 17;
  private static final double MARGIN = 1e-3;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = DoubleStream.iterate(1, x -> 10 * x).limit(23).toArray();

  private Decimals() {}

  /** Returns the fewest digits that read back as the same number. */
  static @Nullable String shortest(double value) {
    double size = Math.abs(value);
    if (!(size >= LEAST && size < GREATEST)) {
      return null;
    }
    int before = digitsBeforePoint(size);
    for (int digits = SURE_DIGITS; digits <= ALL_DIGITS; digits++) {
      int decimals = digits - before;
      double power = POWERS[decimals];
      double product = size * power;
      long whole = (long) product;
      // With what the product lost, this is the rest of size × power, right to 1e-14.
      double rest = (product - (double) whole) + Math.fma(size, power, -product);
      double step = Math.rint(rest);
      // A decimal reads back if it is within half the gap to the next double, on its side.
      double gap = Math.ulp(step > rest ? size : Math.nextDown(size));
      double distance = Math.abs(rest - step) / (gap * power / 2);
      if (distance < 1 - MARGIN) {
        return text(value < 0, whole + (long) step, decimals);
      }
      if (distance < 1 + MARGIN) {
        break;
      }
    }
    return null;
  }

  /** Returns so many significant digits, without trailing zeros. */
  static @Nullable String rounded(double value, int digits) {
    double size = Math.abs(value);
    if (!(size >= LEAST && size < GREATEST) || digits < 1 || digits > 12) {
      return null;
    }
    int decimals = digits - digitsBeforePoint(size);
    double scaled = decimals < 0 ? Double.NaN : size * POWERS[decimals];
    double nearest = Math.rint(scaled);
    return Math.abs(scaled - nearest) < 0.5 - MARGIN
        ? text(value < 0, (long) nearest, decimals)
        : null;
  }

  /** Returns 1 from 1 to 10, 0 from 0.1 to 1, and so on. */
  private static int digitsBeforePoint(double size) {
    int before = 1;
    while (size >= POWERS[before]) {
      before++;
    }
    while (before < 2 && size * POWERS[1 - before] < 1) {
      before--;
    }
    return before;
  }

  private static String text(boolean negative, long digits, int decimals) {
    long kept = digits;
    int places = decimals;
    while (places > 0 && kept % 10 == 0) {
      kept /= 10;
      places--;
    }
    byte[] text = new byte[24];
    int at = text.length;
    for (int place = -places; kept > 0 || place <= 0; place++) {
      text[--at] = (byte) ('0' + kept % 10);
      kept /= 10;
      if (place == -1) {
        text[--at] = '.';
      }
    }
    if (negative) {
      text[--at] = '-';
    }
    return new String(text, at, text.length - at, StandardCharsets.ISO_8859_1);
  }
}
