package org.covarion.io.table.internal.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.model.Subgroup;
import org.covarion.io.internal.messages.Gathering;
import org.covarion.io.internal.messages.Item;
import org.covarion.io.table.internal.Cells;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Findings.Recurring;
import org.covarion.io.table.internal.Medium;
import org.covarion.io.table.internal.Notation;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.RowSource;
import org.covarion.io.table.internal.Selection;
import org.covarion.io.table.internal.Text;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of a table into samples. */
public final class Samples {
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
  private static final Recurring RETURNED =
      new Recurring(
          "subgroup id came back after others and began a new subgroup",
          "subgroup ids came back after others and began new subgroups");

  private final Medium medium;
  private final Findings findings;
  private final boolean skipMissing;
  private final Header header;
  private final Lookahead rows;
  private final Layout layout;
  private final NumberReader numbers;
  private final Watch watch;
  private final int size;
  private final int largestSize;
  private final RecentIds ids = new RecentIds();
  private final Gathering gathering;
  private long count;

  /** The latest row whose subgroup id was worked out, which the next few are likely to share. */
  private @Nullable Row identified;

  private String latestId = "";

  /** Reads as far as it must to know the variables. */
  public Samples(
      RowSource source,
      Selection selection,
      @Nullable Notation notation,
      boolean skipMissing,
      Findings findings) {
    this.medium = source.medium();
    this.findings = findings;
    this.skipMissing = skipMissing;
    Lookahead all = new Lookahead(source::next);
    header = new HeaderSearch(all, medium, selection.variables(), findings).find();
    rows = new Lookahead(new Body(all, header, findings)::next);
    List<Row> preview = preview();
    layout =
        new LayoutChooser(header, selection, findings)
            .choose(preview, medium.live() || !skipMissing);
    numbers = new NumberReader(header, notation, findings);
    numbers.learn(preview, layout.variables());
    watch = new Watch(header, layout.passedOver(), preview.get(0), findings);
    size = Math.max(1, selection.size());
    gathering = new Gathering(size, Gathering.Unfinished.NONE);
    largestSize = Gathering.largestSize(layout.variables().length);
    if (size > largestSize) {
      throw tooLarge("--subgroup-size", "choose a smaller size than " + size);
    }
  }

  /** The names of the variables. */
  public List<String> variables() {
    return layout.names();
  }

  /** Returns the next sample, or nothing at the end. */
  public Optional<Subgroup> next() {
    Row first = rows.take();
    if (first == null) {
      return Optional.empty();
    }
    checkBeginning(first);
    for (Row row = first; row != null; row = rows.take()) {
      if (gathering.isEndedBy(id(row))) {
        rows.putBack(row);
        break;
      }
      gathering.add(item(row, gathering.seen() == 0));
      if (gathering.isFull()) {
        return Optional.of(gathering.take(++count));
      }
      if (gathering.seen() > largestSize) {
        throw tooLarge(
            header.at(row, layout.subgroup()), "check that --subgroup names the right column");
      }
    }
    if (layout.subgroup() == Layout.NONE) {
      findings.warn(
          "the last subgroup has only %s of its %s rows".formatted(gathering.seen(), size));
    }
    return Optional.of(gathering.take(++count));
  }

  /** Returns all the rows, for someone else to gather. */
  public List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (Row row = rows.take(); row != null; row = rows.take()) {
      items.add(item(row, true));
    }
    return items;
  }

  /** Returns the number of lines above the rows of a table, unless none of its rows is data. */
  public static OptionalLong linesAboveData(
      RowSource source, Selection selection, Findings findings) {
    Lookahead all = new Lookahead(source::next);
    Header header = new HeaderSearch(all, source.medium(), selection.variables(), findings).find();
    Row first = all.peek(0);
    if (first == null) {
      return OptionalLong.empty();
    }
    new LayoutChooser(header, selection, findings).choose(List.of(first), true);
    try {
      if (new Body(all, header, findings).next() == null) {
        return OptionalLong.empty();
      }
    } catch (InputException e) {
      // A faulty row is a row all the same.
    }
    return OptionalLong.of(first.line() - 1);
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

  private void checkBeginning(Row first) {
    String id = id(first);
    if (id != null && id.isEmpty()) {
      throw new InputException(
          header.at(first, layout.subgroup()),
          "the first row belongs to no subgroup",
          "fill in the cell, or give --subgroup-size");
    }
    if (id != null && !ids.add(id)) {
      findings.count(RETURNED, () -> medium.line(first) + " (" + Text.quote(id) + ")");
    }
  }

  private @Nullable String id(Row row) {
    if (layout.subgroup() == Layout.NONE) {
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
  private Item item(Row row, boolean labelled) {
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
    watch.check(row);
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
      label = Text.trim(label + " " + first.cell(columns.get(1)));
    }
    return label;
  }

  /** Programs that hold ids as real numbers write 7 as 7.0. */
  static String withoutPoint(String id) {
    return id.endsWith(".0") && WHOLE.matcher(id).matches() ? id.substring(0, id.length() - 2) : id;
  }

  private InputException tooLarge(String place, String remedy) {
    return new InputException(
        place, "a subgroup is past the limit of " + Text.count(largestSize) + " rows", remedy);
  }
}
