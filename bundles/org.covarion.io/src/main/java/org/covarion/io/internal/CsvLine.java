package org.covarion.io.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.covarion.api.Numbers;

/** Writes the lines of a table, so that a spreadsheet reads numbers as numbers and text as text. */
public final class CsvLine {
  private final Writer out;
  private final StringBuilder line = new StringBuilder();
  private int column;

  /** The latest number of each column and its digits, since most limits never change. */
  private double[] numbers = {};

  private String[] digits = {};

  /** Writes to a stream, a whole line at a time. */
  public CsvLine(Writer out) {
    this.out = out;
  }

  /** Adds a whole number. */
  public CsvLine count(long value) {
    cell().append(value);
    return this;
  }

  /** Adds a number in full, or an empty cell if it is not finite. */
  public CsvLine number(double value) {
    if (column >= numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * column + 1);
      digits = Arrays.copyOf(digits, numbers.length);
    }
    if (digits[column] == null || Double.compare(value, numbers[column]) != 0) {
      numbers[column] = value;
      digits[column] = Double.isFinite(value) ? Numbers.exact(value) : "";
    }
    String text = digits[column];
    cell().append(text);
    return this;
  }

  /** Adds text that cannot become a formula: an apostrophe goes before any that could. */
  public CsvLine text(String text) {
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    String safe = formula && Numbers.parse(text).isEmpty() ? "'" + text : text;
    cell().append(needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    return this;
  }

  /** Writes the line, and begins the next. */
  public void end() throws IOException {
    out.write(line.append('\n').toString());
    line.setLength(0);
    column = 0;
  }

  private StringBuilder cell() {
    return column++ == 0 ? line : line.append(',');
  }

  private static boolean needsQuotes(String text) {
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c == ',' || c == '"' || c == '\n' || c == '\r') {
        return true;
      }
    }
    return false;
  }
}
