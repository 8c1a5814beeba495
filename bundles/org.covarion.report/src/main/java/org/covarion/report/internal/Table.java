package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A table of text whose first column names the rows. It scrolls sideways on a narrow screen. */
final class Table {
  private final List<Heading> columns = new ArrayList<>();
  private final List<List<Cell>> rows = new ArrayList<>();

  private record Heading(String text, String style) {}

  /** What a cell holds, and any classes of its own. */
  record Cell(Html content, String style) {
    static Cell of(String text) {
      return new Cell(Html.text(text), "");
    }
  }

  Table textColumn(String heading) {
    columns.add(new Heading(heading, "text"));
    return this;
  }

  Table numberColumn(String heading) {
    columns.add(new Heading(heading, "number"));
    return this;
  }

  void addRow(List<String> cells) {
    addCells(cells.stream().map(Cell::of).toList());
  }

  void addCells(List<Cell> cells) {
    rows.add(cells);
  }

  Html html() {
    Html head = row(columns.stream().map(Heading::text).map(Cell::of).toList(), true);
    Html body = Html.each(() -> rows.stream().map(cells -> row(cells, false)));
    return Tag.of("div")
        .styled("table")
        .around(Tag.of("table").around(Tag.of("thead").around(head), Tag.of("tbody").around(body)));
  }

  private Html row(List<Cell> cells, boolean head) {
    return Tag.of("tr")
        .around(
            Html.each(
                () -> IntStream.range(0, cells.size()).mapToObj(k -> cell(k, head, cells.get(k)))));
  }

  private Html cell(int column, boolean head, Cell cell) {
    Tag tag = head || column == 0 ? Tag.of("th").with("scope", head ? "col" : "row") : Tag.of("td");
    return tag.styled((columns.get(column).style() + " " + cell.style()).strip())
        .around(cell.content());
  }
}
