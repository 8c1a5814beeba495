package org.covarion.io.table;

import java.nio.charset.Charset;
import java.util.List;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Format;
import org.covarion.io.table.internal.Notation;
import org.covarion.io.table.internal.Selection;
import org.covarion.io.table.internal.Text;

/**
 * How to read a table. Whatever is not set is found from the table itself. Instances are immutable.
 * Column names are matched ignoring case and surrounding space.
 */
public final class TableOptions {
  /** Finds everything from the table, and skips rows with missing cells. */
  public static final TableOptions DEFAULT =
      new TableOptions(
          new Format(null, null, null, null),
          new Selection(List.of(), List.of(), List.of(), null, 0, null),
          MissingCells.SKIP);

  final Format format;
  final Selection selection;
  final MissingCells missing;

  private TableOptions(Format format, Selection selection, MissingCells missing) {
    this.format = format;
    this.selection = selection;
    this.missing = missing;
  }

  /** Monitors these columns, in this order ({@code --columns}). An empty list leaves it open. */
  public TableOptions withColumns(List<String> names) {
    Selection s = selection;
    return with(new Selection(names, s.dropped(), s.expected(), s.subgroup(), s.size(), s.label()));
  }

  /** Leaves these columns out of the variables ({@code --drop}). */
  public TableOptions withDropped(List<String> names) {
    Selection s = selection;
    return with(new Selection(s.columns(), names, s.expected(), s.subgroup(), s.size(), s.label()));
  }

  /** Reads the variables of a baseline: found by name, and delivered in this order. */
  public TableOptions expecting(List<String> variables) {
    Selection s = selection;
    return with(
        new Selection(s.columns(), s.dropped(), variables, s.subgroup(), s.size(), s.label()));
  }

  /** Joins consecutive rows that agree in this column ({@code --subgroup}). */
  public TableOptions withSubgroupColumn(String name) {
    Selection s = selection;
    return with(new Selection(s.columns(), s.dropped(), s.expected(), name, s.size(), s.label()));
  }

  /** Joins every so many rows ({@code --subgroup-size}). */
  public TableOptions withSubgroupSize(int size) {
    if (size < 1) {
      throw new InputException("--subgroup-size", "the size is " + size, "choose 1 or more");
    }
    Selection s = selection;
    return with(
        new Selection(s.columns(), s.dropped(), s.expected(), s.subgroup(), size, s.label()));
  }

  /** Names each sample after its first cell in this column ({@code --label}). */
  public TableOptions withLabelColumn(String name) {
    Selection s = selection;
    return with(
        new Selection(s.columns(), s.dropped(), s.expected(), s.subgroup(), s.size(), name));
  }

  /** Decodes text that has no byte-order mark with this character set ({@code --encoding}). */
  public TableOptions withEncoding(Charset charset) {
    return with(new Format(charset, format.delimiter(), format.notation(), format.sheet()));
  }

  /** Splits lines at this character ({@code --delimiter}). */
  public TableOptions withDelimiter(char delimiter) {
    if (Character.isLetterOrDigit(delimiter) || "\"\r\n.+-".indexOf(delimiter) >= 0) {
      throw new InputException(
          "--delimiter",
          Text.quote(String.valueOf(delimiter)) + " cannot separate cells",
          "choose a character such as a comma, a semicolon or a tab");
    }
    return with(new Format(format.encoding(), delimiter, format.notation(), format.sheet()));
  }

  /** Takes this character, a point or a comma, as the decimal mark ({@code --decimal}). */
  public TableOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException(
          "--decimal", "the mark is " + Text.quote(String.valueOf(mark)), "choose \".\" or \",\"");
    }
    Notation notation = mark == '.' ? Notation.POINT : Notation.COMMA;
    return with(new Format(format.encoding(), format.delimiter(), notation, format.sheet()));
  }

  /** Reads the sheet of a workbook that has this name, or this number from 1 ({@code --sheet}). */
  public TableOptions withSheet(String name) {
    return with(new Format(format.encoding(), format.delimiter(), format.notation(), name));
  }

  /** Treats rows with missing cells in this way ({@code --missing}). */
  public TableOptions withMissing(MissingCells policy) {
    return new TableOptions(format, selection, policy);
  }

  private TableOptions with(Format changed) {
    return new TableOptions(changed, selection, missing);
  }

  private TableOptions with(Selection changed) {
    return new TableOptions(format, changed, missing);
  }
}
