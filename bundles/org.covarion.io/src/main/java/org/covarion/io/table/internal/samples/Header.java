package org.covarion.io.table.internal.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Medium;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.Spelling;
import org.covarion.io.table.internal.Text;

/** The names of a table's columns. A column may have none, but no two have the same. */
final class Header {
  private final Medium medium;
  private final Row row;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();

  Header(Row row, Medium medium) {
    this.medium = medium;
    this.row = row;
    for (int j = 0; j < row.width(); j++) {
      // NumPy writes its header as a comment.
      boolean commented = j == 0 && row.cell(0).startsWith("# ") && !row.cell(0).startsWith("# of");
      String name = Spelling.tidy(commented ? row.cell(0).substring(1) : row.cell(j));
      names.add(name);
      Integer earlier = name.isEmpty() ? null : positions.put(Spelling.key(name), j);
      if (earlier != null) {
        throw new InputException(
            medium.at(row),
            "columns %s and %s are both named %s".formatted(earlier + 1, j + 1, Text.quote(name)),
            "give each column a name of its own, differing in more than letter case");
      }
    }
  }

  Medium medium() {
    return medium;
  }

  Row row() {
    return row;
  }

  int width() {
    return names.size();
  }

  String name(int column) {
    return names.get(column);
  }

  /** The position of the column with this name, or -1. */
  int indexOf(String name) {
    return positions.getOrDefault(Spelling.key(name), -1);
  }

  /** The names, for a message. */
  String list() {
    return Text.list(names.stream().filter(name -> !name.isEmpty()).toList());
  }

  /** Refers to a column by its name, or by its number if it has none. */
  String describe(int column) {
    return "column " + (name(column).isEmpty() ? column + 1 : Text.quote(name(column)));
  }

  /** The place of a cell, for an error. */
  String at(Row data, int column) {
    return medium.at(data) + ", " + describe(column);
  }
}
