package org.covarion.io.table.internal.source;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import org.covarion.io.table.internal.Bounds;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.Text;

/** Gathers the parser's fields into rows. A row stops growing once it is past the limits. */
final class RowBuilder extends CsvCallbackHandler<Row> {
  private final boolean aligned;
  private String[] cells = new String[16];
  private int count;
  private long characters;
  private long line;

  RowBuilder(char delimiter) {
    // Columns that are lined up with spaces have any number of them in between.
    aligned = delimiter == ' ';
  }

  /** The line on which the latest row began. */
  long line() {
    return line;
  }

  /** Whether the latest row was cut short. */
  boolean overflowed() {
    return count > Bounds.COLUMNS || characters > Bounds.LINE_CHARACTERS;
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    count = 0;
    characters = 0;
  }

  @Override
  protected void addField(char[] text, int offset, int length, boolean quoted) {
    if (overflowed() || (aligned && length == 0 && !quoted)) {
      return;
    }
    if (count == cells.length) {
      cells = Arrays.copyOf(cells, 2 * count);
    }
    characters += length;
    cells[count++] = Text.trim(new String(text, offset, length));
  }

  @Override
  protected void setComment(char[] text, int offset, int length) {
    addField(text, offset, length, false);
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
    return new Row(line, Arrays.copyOf(cells, count));
  }
}
