package org.covarion.io.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.covarion.io.table.TableOptions;
import org.covarion.io.table.internal.Choices;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.samples.TableTop;
import org.covarion.io.table.internal.source.Sources;

/**
 * The top of a table as text, before any column has been given a part.
 *
 * @param columns the names in its header
 * @param rows its first rows of data, each with a cell for every column
 */
public record TablePreview(List<String> columns, List<List<String>> rows) {
  /**
   * Reads the header and at most so many rows. Of the options, only the format matters.
   *
   * @throws org.covarion.api.InputException if the file is no table
   */
  public static TablePreview of(Path file, TableOptions options, int most) throws IOException {
    Choices choices = Choices.of(options);
    Findings findings = new Findings(file.toString());
    try (RowSource source = Sources.open(file, choices.format(), findings)) {
      TableTop top = new TableTop(source, choices.selection(), findings);
      return new TablePreview(top.columns(), top.firstRows(most));
    }
  }
}
