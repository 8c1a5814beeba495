package org.covarion.io.table.internal.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.Selection;

/** A table whose header has been found. Its rows can be read once, in one of these ways. */
public final class TableTop {
  private final Selection selection;
  private final Findings findings;
  private final Lookahead rows;
  private final Header header;

  /** Takes every row above the data. */
  public TableTop(RowSource source, Selection selection, Findings findings) {
    this.selection = selection;
    this.findings = findings;
    rows = new Lookahead(source::next);
    header = new HeaderSearch(rows, source.medium(), selection.variables(), findings).find();
  }

  Header header() {
    return header;
  }

  Body body() {
    return new Body(rows, header, findings);
  }

  /** The names of the columns. */
  public List<String> columns() {
    return IntStream.range(0, header.width()).mapToObj(header::name).toList();
  }

  /** Returns the cells of at most so many rows, one for each column. */
  public List<List<String>> firstRows(int most) {
    Body body = body();
    List<List<String>> cells = new ArrayList<>();
    while (cells.size() < most) {
      Row row = body.next();
      if (row == null) {
        break;
      }
      cells.add(IntStream.range(0, header.width()).mapToObj(row::cell).toList());
    }
    return List.copyOf(cells);
  }

  /** Returns the number of lines above the rows, unless none of them is data. */
  public OptionalLong linesAboveData() {
    Row first = rows.peek(0);
    if (first == null) {
      return OptionalLong.empty();
    }
    new LayoutChooser(header, selection, findings).choose(List.of(first), true);
    try {
      if (body().next() == null) {
        return OptionalLong.empty();
      }
    } catch (InputException e) {
      // A faulty row is a row all the same.
    }
    return OptionalLong.of(first.line() - 1);
  }
}
