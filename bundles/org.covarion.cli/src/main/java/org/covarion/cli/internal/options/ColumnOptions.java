package org.covarion.cli.internal.options;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.covarion.io.table.MissingCells;
import org.covarion.io.table.TableOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a table is read. */
public final class ColumnOptions {
  @Option(
      names = "--columns",
      paramLabel = "COLUMN",
      split = ",",
      description = "The variables (default: every column of measurements).")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--drop",
      paramLabel = "COLUMN",
      split = ",",
      description = "Columns not to monitor, repeatable.")
  private List<String> dropped = new ArrayList<>();

  @Option(
      names = "--subgroup",
      paramLabel = "COLUMN",
      description =
          "The column whose value groups rows into samples (default: one named subgroup).")
  private @Nullable String subgroup;

  @Option(
      names = {"-n", "--subgroup-size"},
      paramLabel = "N",
      converter = Converters.Size.class,
      description = "Group every N rows into a sample.")
  private @Nullable Integer size;

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description = "The column that names each sample.")
  private @Nullable String label;

  @Option(
      names = "--missing",
      paramLabel = "POLICY",
      description = "For a row with an empty cell: skip it and say so (the default), or fail.")
  private @Nullable MissingCells missing;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      converter = Converters.Mark.class,
      description = "The character between cells, or tab (default: detected).")
  private @Nullable Character delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "CHAR",
      converter = Converters.Mark.class,
      description = "The decimal mark (default: detected).")
  private @Nullable Character decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "The character set (default: detected).")
  private @Nullable Charset encoding;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private @Nullable String sheet;

  /** The fixed size of the samples, if one was given. */
  public Optional<Integer> subgroupSize() {
    return Optional.ofNullable(size);
  }

  /** Returns the options for the reader. */
  public TableOptions options() {
    TableOptions options =
        TableOptions.DEFAULT
            .withColumns(Converters.unquoted(columns))
            .withDropped(Converters.unquoted(dropped));
    options = set(options, TableOptions::withSubgroupColumn, subgroup);
    options = set(options, TableOptions::withSubgroupSize, size);
    options = set(options, TableOptions::withLabelColumn, label);
    options = set(options, TableOptions::withMissing, missing);
    options = set(options, TableOptions::withDelimiter, delimiter);
    options = set(options, TableOptions::withDecimalMark, decimal);
    options = set(options, TableOptions::withEncoding, encoding);
    return set(options, TableOptions::withSheet, sheet);
  }

  private static <T> TableOptions set(
      TableOptions options, BiFunction<TableOptions, T, TableOptions> wither, @Nullable T value) {
    return value == null ? options : wither.apply(options, value);
  }
}
