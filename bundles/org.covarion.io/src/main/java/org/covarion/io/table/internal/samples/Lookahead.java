package org.covarion.io.table.internal.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.covarion.io.table.internal.Row;
import org.jspecify.annotations.Nullable;

/** Rows that can be looked at before they are taken. None is fetched until it is asked for. */
final class Lookahead {
  private final Supplier<@Nullable Row> source;
  private final List<Row> waiting = new ArrayList<>();

  Lookahead(Supplier<@Nullable Row> source) {
    this.source = source;
  }

  /** The row so many past the next one, or null if the table ends before it. */
  @Nullable Row peek(int ahead) {
    while (waiting.size() <= ahead) {
      Row row = source.get();
      if (row == null) {
        return null;
      }
      waiting.add(row);
    }
    return waiting.get(ahead);
  }

  /** Makes a row that was just taken the next again. */
  void putBack(Row row) {
    waiting.add(0, row);
  }

  @Nullable Row take() {
    return waiting.isEmpty() ? source.get() : waiting.remove(0);
  }
}
