package org.covarion.io.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.covarion.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table. Whatever is not set is found from the table itself. Instances are immutable.
 * Column names are matched ignoring case and surrounding space.
 */
public final class TableOptions {
  /** Finds everything from the table, and skips rows with missing cells. */
  public static final TableOptions DEFAULT = new TableOptions();

  List<String> columns = List.of();
  List<String> expected = List.of();
  @Nullable String subgroupColumn;
  int subgroupSize;
  @Nullable String labelColumn;
  @Nullable Charset encoding;
  @Nullable Character delimiter;
  @Nullable Character decimalMark;
  @Nullable String sheet;
  MissingCells missing = MissingCells.SKIP;

  private TableOptions() {}

  /** Monitors these columns, in this order ({@code --columns}). */
  public TableOptions withColumns(List<String> names) {
    return with(copy -> copy.columns = List.copyOf(names));
  }

  /** Joins consecutive rows that agree in this column ({@code --subgroup}). */
  public TableOptions withSubgroupColumn(String name) {
    return with(copy -> copy.subgroupColumn = name);
  }

  /** Joins every so many rows ({@code --subgroup-size}). */
  public TableOptions withSubgroupSize(int size) {
    if (size < 1) {
      throw new InputException("--subgroup-size", "the size is " + size, "choose 1 or more");
    }
    return with(copy -> copy.subgroupSize = size);
  }

  /** Names each sample after its first cell in this column ({@code --label}). */
  public TableOptions withLabelColumn(String name) {
    return with(copy -> copy.labelColumn = name);
  }

  /** Decodes text that has no byte-order mark with this character set ({@code --encoding}). */
  public TableOptions withEncoding(Charset charset) {
    return with(copy -> copy.encoding = charset);
  }

  /** Splits lines at this character ({@code --delimiter}). */
  public TableOptions withDelimiter(char character) {
    return with(copy -> copy.delimiter = character);
  }

  /** Takes this character, a point or a comma, as the decimal mark ({@code --decimal}). */
  public TableOptions withDecimalMark(char mark) {
    return with(copy -> copy.decimalMark = mark);
  }

  /** Reads this sheet of a workbook ({@code --sheet}). */
  public TableOptions withSheet(String name) {
    return with(copy -> copy.sheet = name);
  }

  /** Treats rows with missing cells in this way ({@code --missing}). */
  public TableOptions withMissing(MissingCells policy) {
    return with(copy -> copy.missing = policy);
  }

  /** Reads the variables of a baseline: found by name, and delivered in this order. */
  public TableOptions expecting(List<String> variables) {
    return with(copy -> copy.expected = List.copyOf(variables));
  }

  private TableOptions with(Consumer<TableOptions> change) {
    TableOptions copy = new TableOptions();
    copy.columns = columns;
    copy.expected = expected;
    copy.subgroupColumn = subgroupColumn;
    copy.subgroupSize = subgroupSize;
    copy.labelColumn = labelColumn;
    copy.encoding = encoding;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.sheet = sheet;
    copy.missing = missing;
    change.accept(copy);
    return copy;
  }
}
