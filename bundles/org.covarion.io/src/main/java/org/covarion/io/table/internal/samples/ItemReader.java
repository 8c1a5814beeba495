package org.covarion.io.table.internal.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.io.internal.messages.Item;
import org.covarion.io.table.internal.Cells;
import org.covarion.io.table.internal.Choices;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Findings.Recurring;
import org.covarion.io.table.internal.Medium;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.Spelling;
import org.covarion.io.table.internal.Text;
import org.jspecify.annotations.Nullable;

/** Reads each row of a table as an item: its subgroup, its label and its measurements. */
public final class ItemReader {
  private static final int PREVIEW_ROWS = 1_000;
  private static final int PREVIEW_BYTES = 4_000_000;
  private static final int BYTES_PER_CELL = 48;
  private static final int MISSING_COLUMNS_NAMED = 3;
  private static final Pattern WHOLE = Pattern.compile("\\d+\\.0");

  static final Recurring MISSING =
      new Recurring("row with missing cells was left out", "rows with missing cells were left out");
  private static final Recurring CONTINUED =
      new Recurring(
          "row with an empty subgroup cell was joined to the subgroup above",
          "rows with an empty subgroup cell were joined to the subgroup above");

  private final Medium medium;
  private final Findings findings;
  private final boolean skipMissing;
  private final Header header;
  private final Lookahead rows;
  private final Layout layout;
  private final NumberReader numbers;
  private final PassedOver passedOver;

  /** The latest row whose subgroup id was worked out, which the next few are likely to share. */
  private @Nullable Row identified;

  private String latestId = "";

  /** Reads as far as it must to know the variables. */
  public ItemReader(RowSource source, Choices choices, Findings findings) {
    this.findings = findings;
    medium = source.medium();
    skipMissing = choices.skipsMissing();
    TableTop top = new TableTop(source, choices.selection(), findings);
    header = top.header();
    rows = new Lookahead(top.body()::next);
    List<Row> preview = preview();
    layout =
        new LayoutChooser(header, choices.selection(), findings)
            .choose(preview, medium.live() || !skipMissing);
    numbers = new NumberReader(header, choices.format().notation(), findings);
    numbers.learn(preview, layout.variables());
    passedOver = new PassedOver(header, layout.passedOver(), preview.get(0), findings);
  }

  /** The names of the variables. */
  public List<String> variables() {
    return layout.names();
  }

  /** Returns all the rows, for someone else to gather. */
  public List<Item> all() {
    List<Item> items = new ArrayList<>();
    for (Row row = rows.take(); row != null; row = rows.take()) {
      items.add(item(row, true));
    }
    return items;
  }

  /** The rows of data that have not been taken. */
  Lookahead rows() {
    return rows;
  }

  /** Whether a column tells the subgroups apart. */
  boolean hasIds() {
    return layout.subgroup() != Layout.NONE;
  }

  /** The place of a row's cell in that column, for an error. */
  String placeOfId(Row row) {
    return header.at(row, layout.subgroup());
  }

  private List<Row> preview() {
    List<Row> preview = new ArrayList<>();
    long bytes = 0;
    while (preview.size() < (medium.live() ? 1 : PREVIEW_ROWS) && bytes < PREVIEW_BYTES) {
      Row row = rows.peek(preview.size());
      if (row == null) {
        break;
      }
      preview.add(row);
      bytes += (long) BYTES_PER_CELL * row.width() + row.length();
    }
    if (preview.isEmpty()) {
      throw new InputException(
          medium.at(header.row()),
          "there is a header (" + header.list() + ") but no rows of data",
          "add a row of measurements for each item");
    }
    return preview;
  }

  /** Returns the {@linkplain Item#subgroup subgroup id} of a row. */
  @Nullable String id(Row row) {
    if (!hasIds()) {
      return null;
    }
    if (identified == null || !row.agreesWith(identified, layout.subgroup())) {
      String cell = row.cell(layout.subgroup());
      latestId = Cells.isMissing(cell) ? "" : withoutPoint(cell);
      identified = row;
    }
    return latestId;
  }

  /** Merged cells, and people, give an id on its first row only. "NA" says that it is unknown. */
  Item item(Row row, boolean labelled) {
    String id = id(row);
    if (id != null && id.isEmpty()) {
      if (!skipMissing || !row.cell(layout.subgroup()).isEmpty()) {
        leaveOut(row, new int[] {layout.subgroup()});
        return new Item(id, "", null);
      }
      findings.count(CONTINUED, () -> medium.line(row));
    }
    return new Item(id, labelled ? label(row) : "", values(row));
  }

  private double @Nullable [] values(Row row) {
    passedOver.check(row);
    int[] columns = layout.variables();
    double[] values = new double[columns.length];
    boolean complete = true;
    for (int k = 0; k < columns.length; k++) {
      values[k] = numbers.read(row, columns[k]);
      complete &= !Double.isNaN(values[k]);
    }
    if (!complete) {
      leaveOut(row, Arrays.stream(columns).filter(j -> Cells.isMissing(row.cell(j))).toArray());
    }
    return complete ? values : null;
  }

  private void leaveOut(Row row, int[] missing) {
    if (!skipMissing) {
      throw new InputException(
          header.at(row, missing[0]),
          "the value is missing (" + Text.quote(row.cell(missing[0])) + ")",
          "fill it in, or leave such rows out with --missing skip");
    }
    findings.count(
        MISSING,
        () -> {
          List<String> names = IntStream.of(missing).mapToObj(header::name).toList();
          return medium.line(row) + " (" + Text.list(names, MISSING_COLUMNS_NAMED) + ")";
        });
  }

  private String label(Row first) {
    List<Integer> columns = layout.labels();
    String label = columns.isEmpty() ? "" : withoutPoint(first.cell(columns.get(0)));
    if (columns.size() > 1) {
      label = Spelling.trim(label + " " + first.cell(columns.get(1)));
    }
    return label;
  }

  /** Programs that hold ids as real numbers write 7 as 7.0. */
  static String withoutPoint(String id) {
    return id.endsWith(".0") && WHOLE.matcher(id).matches() ? id.substring(0, id.length() - 2) : id;
  }
}
