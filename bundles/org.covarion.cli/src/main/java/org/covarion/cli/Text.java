package org.covarion.cli;

import java.io.PrintWriter;
import java.util.List;
import org.covarion.api.Numbers;

/** Lines and tables for people. A control character in the user's text is shown, never obeyed. */
public final class Text {
  private static final char REPLACEMENT = 0xFFFD;
  private static final int DIGITS = 5;

  private final PrintWriter out;

  /** Writes to a stream. */
  public Text(PrintWriter out) {
    this.out = out;
  }

  /** Writes a line. */
  public void line(String line) {
    String safe = line;
    for (int k = 0; k < line.length(); k++) {
      if (isControl(line.charAt(k))) {
        safe = safe.replace(line.charAt(k), REPLACEMENT);
      }
    }
    out.println(safe.stripTrailing());
  }

  /** The second range is Unicode's line breaks, and its marks that turn text around. */
  private static boolean isControl(char c) {
    return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E);
  }

  /** Writes rows, indented, with their cells in columns. */
  public void table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        line.append("  ").append(cell).append(" ".repeat(widths[column] - cell.length()));
      }
      line(line.toString());
    }
  }

  public void flush() {
    out.flush();
  }

  /** Returns a number to five digits, or a dash where there is none. */
  public static String number(double value) {
    return Double.isNaN(value) ? "-" : Numbers.rounded(value, DIGITS);
  }

  /** The same, with more digits for a number that is large beside the width of its limits. */
  public static String number(double value, double width) {
    return Double.isNaN(value) ? "-" : Numbers.rounded(value, Numbers.digits(value, width, DIGITS));
  }

  /** Returns a count with its noun. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
