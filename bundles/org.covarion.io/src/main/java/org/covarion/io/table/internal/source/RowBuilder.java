package org.covarion.io.table.internal.source;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import org.covarion.io.table.internal.Bounds;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Gathers cells into rows. A row stops growing once it is past the limits. */
final class RowBuilder extends CsvCallbackHandler<Row> {
  private final char delimiter;
  private char[] text = new char[64];
  private int[] bounds = new int[32];
  private int count;
  private int characters;
  private long line;

  RowBuilder(char delimiter) {
    this.delimiter = delimiter;
  }

  /** Says on which line the next row begins. */
  void beginOn(long number) {
    line = number;
    count = 0;
    characters = 0;
  }

  /** Whether the latest row was cut short. */
  boolean overflowed() {
    return count > Bounds.COLUMNS || characters > Bounds.LINE_CHARACTERS;
  }

  /**
   * Cuts a line at its delimiters, or returns null if it has a quotation mark and so needs the
   * parser. The row is as long as the line, without its line feed.
   */
  @Nullable Row split(char[] source, int start) {
    char mark = delimiter;
    int from = start;
    for (int at = start; ; at++) {
      char c = source[at];
      if (c == mark) {
        addCell(source, from, at, -start, false);
        from = at + 1;
      } else if (c <= '"') {
        if (c == '"') {
          return null;
        }
        if (c == '\n') {
          if (at > start) {
            addCell(source, from, at, -start, false);
          }
          return new Row(
              line, Arrays.copyOfRange(source, start, at), Arrays.copyOf(bounds, 2 * count));
        }
      }
    }
  }

  /** Notes where a cell lies in the row's text, which is its place in the source plus a shift. */
  private void addCell(char[] source, int from, int to, int shift, boolean quoted) {
    // Columns that are lined up with spaces have any number of them in between.
    if (overflowed() || (delimiter == ' ' && from == to && !quoted)) {
      return;
    }
    int start = from;
    int end = to;
    while (start < end && Spelling.isSpace(source[start])) {
      start++;
    }
    while (start < end && Spelling.isSpace(source[end - 1])) {
      end--;
    }
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * count);
    }
    bounds[2 * count] = start + shift;
    bounds[2 * count + 1] = end + shift;
    count++;
  }

  @Override
  protected void beginRecord(long startingLine) {
    // The parser is not shown every line, so its count is of no use.
    beginOn(line);
  }

  @Override
  protected void addField(char[] source, int offset, int length, boolean quoted) {
    if (overflowed()) {
      return;
    }
    if (characters + length > text.length) {
      text = Arrays.copyOf(text, 2 * (characters + length));
    }
    System.arraycopy(source, offset, text, characters, length);
    addCell(text, characters, characters + length, 0, quoted);
    characters += length;
  }

  @Override
  protected void setComment(char[] source, int offset, int length) {
    addField(source, offset, length, false);
  }

  @Override
  protected void setEmpty() {
    count = 0;
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return count;
  }

  @Override
  protected Row buildRecord() {
    return new Row(line, Arrays.copyOf(text, characters), Arrays.copyOf(bounds, 2 * count));
  }
}
