package org.covarion.io.table;

import java.nio.charset.Charset;
import java.util.List;
import org.covarion.io.table.internal.Choices;
import org.covarion.io.table.internal.Format;
import org.covarion.io.table.internal.Selection;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How to read a table. Whatever is not set is found from the table itself. Instances are immutable.
 * Column names are matched ignoring case and surrounding space.
 */
@ProviderType
public interface TableOptions {
  /** Finds everything from the table, and skips rows with missing cells. */
  TableOptions DEFAULT =
      new Choices(
          new Format(null, null, null, null),
          new Selection(List.of(), List.of(), List.of(), null, 0, null),
          MissingCells.SKIP);

  /** Monitors these columns, in this order ({@code --columns}). An empty list leaves it open. */
  TableOptions withColumns(List<String> names);

  /** Leaves these columns out of the variables ({@code --drop}). */
  TableOptions withDropped(List<String> names);

  /** Reads the variables of a baseline: found by name, and delivered in this order. */
  TableOptions expecting(List<String> variables);

  /** Joins consecutive rows that agree in this column ({@code --subgroup}). */
  TableOptions withSubgroupColumn(String name);

  /** Joins every so many rows ({@code --subgroup-size}). */
  TableOptions withSubgroupSize(int size);

  /** Names each sample after its first cell in this column ({@code --label}). */
  TableOptions withLabelColumn(String name);

  /** Decodes text that has no byte-order mark with this character set ({@code --encoding}). */
  TableOptions withEncoding(Charset charset);

  /** Splits lines at this character ({@code --delimiter}). */
  TableOptions withDelimiter(char delimiter);

  /** Takes this character, a point or a comma, as the decimal mark ({@code --decimal}). */
  TableOptions withDecimalMark(char mark);

  /** Reads the sheet of a workbook that has this name, or this number from 1 ({@code --sheet}). */
  TableOptions withSheet(String name);

  /** Treats rows with missing cells in this way ({@code --missing}). */
  TableOptions withMissing(MissingCells policy);
}
