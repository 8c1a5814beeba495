package org.covarion.io.table.internal;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells from its spelling what a cell holds. */
public final class Cells {
  /** No cell that these patterns are for is longer, and the cap keeps them quick on any other. */
  private static final int SHORT = 48;

  private static final Set<String> MISSING_WORDS =
      Set.of(
          "na", "n/a", "n.a.", "<na>", "#n/a", "#na", "#nv", "nan", "-nan", "null", "(null)", "\\n",
          "none", "nil", "missing");
  private static final Set<String> MISSING_SIGNS =
      Set.of("", "-", "--", "---", "–", "—", ".", "?", "*");
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|∞|1\\.#inf)");
  private static final Pattern ERROR = Pattern.compile("#[A-Z/0]+[!?]|#{3,}");

  private static final String UNIT =
      "(?:[kMGcdmnpuµμh]?(?:m|g|s|[lL]|A|V|W|Wh|N|Nm|J|Pa|Hz|F|S|T|bar|mol|[oO]hms?|Ω|rad)|[°º]"
          + " ?[CFK]?|℃|deg"
          + " ?[CF]?|[CK%‰]|pct|percent|pp[mb]|psi[ag]?|rpm|dB|pH|cP|HR[BC]|H[VB]|in|inch|ft|mils?|lb[sf]?|oz|gal|t|h|hrs?|min|sec|pcs|counts?|[wW]t"
          + " ?%|[$€£]|USD|EUR)(?:\\^?-?[1-3]|[²³])?";
  private static final String UNITS = UNIT + "(?:[/·* ]" + UNIT + "){0,3}";
  private static final Pattern UNIT_CELL =
      Pattern.compile(
          "\\[.*]|\\(\\D.*\\)|(?i:units?|[ymdhs]{2,4}(?:[-/.: ][ymdhs]{2,4})+)|" + UNITS);
  private static final Pattern DRESSED_NUMBER =
      Pattern.compile(
          "[<>≤≥~$€£(]=? ?-?\\d[\\d.,]*\\)?|-?\\d+[.,]\\d+ ?(?:-|\\p{L}+)|-?\\d[\\d.,]*(?:%| ?°.?| "
              + UNITS
              + ")");

  private static final String DAY =
      "(?:\\p{L}{3,9},? )?(?:\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}"
          + "|\\d{1,2}\\.?[- ]\\p{L}{3,9}\\.?[- ]\\d{2,4}|\\p{L}{3,9}\\.? \\d{1,2},? \\d{4})";
  private static final String CLOCK = "\\d{1,2}:\\d\\d.*";
  private static final Pattern DATE = Pattern.compile(DAY);
  private static final Pattern TIME = Pattern.compile(CLOCK);
  private static final Pattern DATE_AND_TIME = Pattern.compile(DAY + ",?[ T]" + CLOCK);

  private Cells() {}

  /** Whether a cell is a number in either notation. */
  public static boolean isNumber(String cell) {
    return !Double.isNaN(value(cell));
  }

  /** The value of a cell whose notation is not known, or NaN. Good for sorting columns only. */
  public static double value(String cell) {
    double value = Notation.POINT.parse(cell);
    return Double.isNaN(value) ? Notation.COMMA.parse(cell) : value;
  }

  /** Whether a cell says that it has no value. */
  public static boolean isMissing(String cell) {
    return MISSING_SIGNS.contains(cell) || isMissingWord(cell);
  }

  /** Whether a cell could only be data: a number, or a word in the place of one. */
  public static boolean isReading(String cell) {
    return isNumber(cell) || isMissingWord(cell) || isInfinity(cell) || isSpreadsheetError(cell);
  }

  /** Whether a cell is meant as a measurement but is no number, such as 12.5 mm or &lt;0.1. */
  public static boolean isSpoiltNumber(String cell) {
    return matches(DRESSED_NUMBER, cell)
        || isInfinity(cell)
        || isSpreadsheetError(cell)
        || cell.startsWith("=");
  }

  public static boolean isInfinity(String cell) {
    return matches(INFINITY, cell);
  }

  public static boolean isSpreadsheetError(String cell) {
    return matches(ERROR, cell);
  }

  /** Whether a cell is a common unit of measurement, or anything in brackets. */
  public static boolean isUnit(String cell) {
    return matches(UNIT_CELL, cell);
  }

  public static boolean isDate(String cell) {
    return matches(DATE, cell);
  }

  public static boolean isTime(String cell) {
    return matches(TIME, cell);
  }

  public static boolean isDateAndTime(String cell) {
    return matches(DATE_AND_TIME, cell);
  }

  private static boolean isMissingWord(String cell) {
    // "Na" is sodium, and heads a column in many a laboratory.
    return MISSING_WORDS.contains(cell.toLowerCase(Locale.ROOT)) && !cell.equals("Na");
  }

  private static boolean matches(Pattern pattern, String cell) {
    return cell.length() <= SHORT && pattern.matcher(cell).matches();
  }
}
