package org.covarion.tests;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;

/** A row of a table of expected values. */
public record Row(NamedCsvRecord cells) {
  /** Reads CSV with a header. */
  public static List<Row> parse(String csv) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream().map(Row::new).toList();
  }

  /** Returns a cell. */
  public String text(String column) {
    return cells.getField(column);
  }

  /** Returns a cell as a number. */
  public double number(String column) {
    return Double.parseDouble(text(column));
  }

  /** Returns a cell as a whole number. */
  public int whole(String column) {
    return Integer.parseInt(text(column));
  }

  @Override
  public String toString() {
    return String.join(",", cells.getFields());
  }
}
