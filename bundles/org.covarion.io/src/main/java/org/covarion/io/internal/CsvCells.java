package org.covarion.io.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import org.covarion.api.Numbers;

/** How tables are written, so that a spreadsheet reads numbers as numbers and text as text. */
public final class CsvCells {
  private CsvCells() {}

  /** Returns a writer of records. */
  public static CsvWriter writer(Writer out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** Returns a number in full, or nothing if it is not finite. */
  public static String number(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "";
  }

  /** Returns text that cannot become a formula: an apostrophe goes before any that could. */
  public static String text(String text) {
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    return formula && Numbers.parse(text).isEmpty() ? "'" + text : text;
  }
}
