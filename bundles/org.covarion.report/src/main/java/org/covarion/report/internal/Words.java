package org.covarion.report.internal;

import java.util.List;
import java.util.Locale;
import org.covarion.api.Names;
import org.covarion.api.Numbers;

/** Numbers and lists as they are written in a sentence or a table. */
final class Words {
  private static final int DIGITS = 6;

  private Words() {}

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Counts a noun whose plural takes an s. */
  static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String number(double value) {
    return Numbers.rounded(value, DIGITS);
  }

  /**
   * Writes a value to enough digits to show a small fraction of {@code spread}, if that is known.
   */
  static String number(double value, double spread) {
    return number(value, spread, DIGITS);
  }

  /** The same, from another least number of digits. More than 15 would show rounding errors. */
  static String number(double value, double spread, int least) {
    return Numbers.rounded(value, Math.min(15, Numbers.digits(value, Math.abs(spread), least)));
  }

  /** Writes a positive number to two digits, or to the nearest whole number if that has more. */
  static String roughly(double value) {
    return value >= 10 && value < 1e15 ? count(Math.round(value)) : Numbers.rounded(value, 2);
  }

  /** Writes a correlation to three decimals, or to as many as show that it is not perfect. */
  static String correlation(double value) {
    int decimals = (int) Math.max(3, Math.min(12, 1 - Math.log10(1 - Math.abs(value))));
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Joins so many items, and counts any others: "a, b and 3 more". */
  static String list(List<String> items, int most) {
    return items.size() <= most ? list(items) : Names.some(items, most);
  }

  /** Joins items as in "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
