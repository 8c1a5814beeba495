package org.covarion.report.internal;

import java.util.List;
import org.covarion.report.internal.host.LiveParts.Cell;

/** The markup of links, tables with links, and the form of a live page. */
public final class LiveSections {
  private LiveSections() {}

  /** Returns a row of links, or nothing if there are none. */
  public static Html links(List<Cell> links) {
    return links.isEmpty()
        ? Html.NONE
        : Tag.of("nav").around(Html.each(() -> links.stream().map(LiveSections::html)));
  }

  /** Returns a section with a table. A column of nothing but counts is aligned as numbers are. */
  public static Html table(String id, String heading, List<String> columns, List<List<Cell>> rows) {
    Table table = new Table();
    for (int k = 0; k < columns.size(); k++) {
      int column = k;
      if (k > 0 && rows.stream().allMatch(row -> row.get(column).text().matches("\\d+"))) {
        table.numberColumn(columns.get(k));
      } else {
        table.textColumn(columns.get(k));
      }
    }
    rows.forEach(
        row ->
            table.addCells(row.stream().map(cell -> new Table.Cell(html(cell), "live")).toList()));
    return Html.section(id, heading, table.html());
  }

  /** Returns the section in which an alarm is acknowledged. */
  public static Html acknowledgementForm(String target) {
    Tag label = Tag.of("label");
    return Html.section(
        "acknowledge",
        "Acknowledge this alarm",
        Tag.of("form")
            .with("method", "post")
            .with("action", target)
            .around(
                label.around(Html.text("Your name"), Tag.of("input").with("name", "by").start()),
                label.around(
                    Html.text("What was found, and what was done"),
                    Tag.of("textarea").with("name", "comment").with("required", "").around()),
                Tag.of("button").text("Acknowledge")));
  }

  private static Html html(Cell cell) {
    return cell.target().isEmpty()
        ? Html.text(cell.text())
        : Tag.of("a").with("href", cell.target()).text(cell.text());
  }
}
