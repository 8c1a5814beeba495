package org.covarion.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.covarion.api.Numbers;
import org.covarion.api.model.Estimate;

/** Lines and tables for people. A control character in the user's text is shown, never obeyed. */
public final class Text {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202a-\\u202e]");
  private static final int DIGITS = 5;

  private final PrintWriter out;

  /** Writes to a stream. */
  public Text(PrintWriter out) {
    this.out = out;
  }

  /** Writes a line. */
  public void line(String line) {
    out.println(CONTROL.matcher(line).replaceAll("\ufffd").stripTrailing());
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

  /** Returns an estimate with its standard error. */
  public static String estimate(Estimate estimate) {
    if (estimate.lowerBound()) {
      return "more than " + Numbers.rounded(estimate.value(), 2);
    }
    String error = " ± " + Numbers.rounded(estimate.standardError(), 2);
    return Numbers.rounded(estimate.value(), 4) + (estimate.standardError() > 0 ? error : "");
  }

  /** Returns a count with its noun. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
