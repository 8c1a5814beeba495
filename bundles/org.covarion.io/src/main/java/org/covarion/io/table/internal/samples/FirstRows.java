package org.covarion.io.table.internal.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.Selection;

/** Reads the top of a table, finding its header just as {@link Samples} does. */
public final class FirstRows {
  private FirstRows() {}

  /** Returns the names of the columns, and then the cells of at most so many rows. */
  public static List<List<String>> of(
      RowSource source, Selection selection, Findings findings, int most) {
    Lookahead all = new Lookahead(source::next);
    Header header = new HeaderSearch(all, source.medium(), selection.variables(), findings).find();
    Body body = new Body(all, header, findings);
    List<List<String>> top = new ArrayList<>();
    top.add(IntStream.range(0, header.width()).mapToObj(header::name).toList());
    while (top.size() <= most) {
      Row row = body.next();
      if (row == null) {
        break;
      }
      top.add(IntStream.range(0, header.width()).mapToObj(row::cell).toList());
    }
    return List.copyOf(top);
  }
}
