package org.covarion.io.table.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** One row of a table, as text without surrounding space. Cells past its end are empty. */
public final class Row {
  private static final BitSet NONE = new BitSet();

  private final long line;
  private final String[] cells;
  private final BitSet typed;

  /** A row of a text file, which begins on this line. The array is kept. */
  public Row(long line, String[] cells) {
    this(line, cells, NONE);
  }

  /** A row of a sheet, with the positions of the cells that it stores as numbers. */
  public Row(long line, String[] cells, BitSet typed) {
    this.line = line;
    this.cells = cells;
    this.typed = typed;
  }

  public long line() {
    return line;
  }

  public int width() {
    return cells.length;
  }

  public String cell(int column) {
    return column < cells.length ? cells[column] : "";
  }

  public List<String> cells() {
    return Arrays.asList(cells);
  }

  /** Whether a cell was stored as a number, and so has a decimal point whatever the locale. */
  public boolean isTyped(int column) {
    return typed.get(column);
  }

  /** The first cell that is not empty, or the empty string if the row is blank. */
  public String lead() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  /** The width without the empty cells at the end. */
  public int extent() {
    int extent = cells.length;
    while (extent > 0 && cells[extent - 1].isEmpty()) {
      extent--;
    }
    return extent;
  }

  /** The number of cells that have a value. */
  public int filled() {
    return (int) Arrays.stream(cells).filter(cell -> !Cells.isMissing(cell)).count();
  }

  /** Whether some cell holds what a gauge gives, as no title or header does. */
  public boolean hasReading() {
    return Arrays.stream(cells).anyMatch(Cells::isReading);
  }

  /** Whether the row begins with a hash sign that is neither a column's name nor a cell's error. */
  public boolean isComment() {
    String first = cell(0);
    return first.startsWith("#")
        && first.length() > 1
        && !Character.isDigit(first.charAt(1))
        && !Cells.isMissing(first)
        && !Cells.isSpreadsheetError(first);
  }
}
