package org.covarion.io.table.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One row of a table, as text without surrounding space. Cells past its end are empty. A cell
 * becomes a string only if it is asked for as one, which the numbers of a long table never are.
 */
public final class Row {
  private static final BitSet NONE = new BitSet();

  private final long line;
  private final char[] text;
  private final int[] bounds;
  private final BitSet typed;

  /**
   * A row of a text file, which begins on this line. The arrays are kept.
   *
   * @param bounds where in the text each cell starts and ends, two numbers for each
   */
  public Row(long line, char[] text, int[] bounds) {
    this.line = line;
    this.text = text;
    this.bounds = bounds;
    typed = NONE;
  }

  /** A row of a sheet, with the positions of the cells that it stores as numbers. */
  public Row(long line, String[] cells, BitSet typed) {
    this.line = line;
    this.typed = typed;
    text = String.join("", cells).toCharArray();
    bounds = new int[2 * cells.length];
    int end = 0;
    for (int column = 0; column < cells.length; column++) {
      bounds[2 * column] = end;
      end += cells[column].length();
      bounds[2 * column + 1] = end;
    }
  }

  /** Returns a row with no cells. */
  public static Row blank(long line) {
    return new Row(line, new char[0], new int[0]);
  }

  public long line() {
    return line;
  }

  public int width() {
    return bounds.length / 2;
  }

  public String cell(int column) {
    return isEmpty(column) ? "" : new String(text, start(column), end(column) - start(column));
  }

  public List<String> cells() {
    return IntStream.range(0, width()).mapToObj(this::cell).toList();
  }

  /** The number of characters that it holds. */
  public int length() {
    return text.length;
  }

  /** The value of a cell that is a plain number in this notation, or else NaN. */
  public double plainNumber(int column, Notation notation) {
    return notation.parsePlain(text, start(column), end(column));
  }

  /** Whether another row has the same text in this column. */
  public boolean agreesWith(Row other, int column) {
    return Arrays.equals(
        text, start(column), end(column), other.text, other.start(column), other.end(column));
  }

  /** Whether a cell was stored as a number, and so has a decimal point whatever the locale. */
  public boolean isTyped(int column) {
    return typed.get(column);
  }

  /** Whether all its cells are empty. */
  public boolean isBlank() {
    return extent() == 0;
  }

  /** The first cell that is not empty, or the empty string if the row is blank. */
  public String lead() {
    return cell(leading());
  }

  /** Whether that cell begins with a letter. */
  public boolean isLedByLetter() {
    int column = leading();
    return !isEmpty(column) && Character.isLetter(text[start(column)]);
  }

  /** The width without the empty cells at the end. */
  public int extent() {
    int extent = width();
    while (extent > 0 && isEmpty(extent - 1)) {
      extent--;
    }
    return extent;
  }

  /** The number of cells that have a value. */
  public int filled() {
    return (int) cells().stream().filter(cell -> !Cells.isMissing(cell)).count();
  }

  /** Whether some cell holds what a gauge gives, as no title or header does. */
  public boolean hasReading() {
    return cells().stream().anyMatch(Cells::isReading);
  }

  /** Whether the row begins with a hash sign that is neither a column's name nor a cell's error. */
  public boolean isComment() {
    if (isEmpty(0) || text[start(0)] != '#') {
      return false;
    }
    String first = cell(0);
    return first.length() > 1
        && !Character.isDigit(first.charAt(1))
        && !Cells.isMissing(first)
        && !Cells.isSpreadsheetError(first);
  }

  private int leading() {
    int column = 0;
    while (column < width() && isEmpty(column)) {
      column++;
    }
    return column;
  }

  private boolean isEmpty(int column) {
    return start(column) == end(column);
  }

  private int start(int column) {
    return column < width() ? bounds[2 * column] : 0;
  }

  private int end(int column) {
    return column < width() ? bounds[2 * column + 1] : 0;
  }
}
