package org.covarion.io.table.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the columns. Null, zero or an empty list leaves a choice to the reader.
 *
 * @param columns the columns to monitor
 * @param dropped the columns not to monitor
 * @param expected the variables of a baseline, which overrule both
 * @param subgroup the column that tells subgroups apart
 * @param size the number of rows in a subgroup
 * @param label the column that names samples
 */
public record Selection(
    List<String> columns,
    List<String> dropped,
    List<String> expected,
    @Nullable String subgroup,
    int size,
    @Nullable String label) {
  /** Copies the lists. */
  public Selection {
    columns = List.copyOf(columns);
    dropped = List.copyOf(dropped);
    expected = List.copyOf(expected);
  }

  /** The variables that were asked for by name, if any. */
  public List<String> variables() {
    return expected.isEmpty() ? columns : expected;
  }
}
