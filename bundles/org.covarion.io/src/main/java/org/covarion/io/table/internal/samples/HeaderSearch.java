package org.covarion.io.table.internal.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Bounds;
import org.covarion.io.table.internal.Cells;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Medium;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.Spelling;
import org.covarion.io.table.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header among the titles, export details and units at the top of a table. It is the row
 * that has the names that were asked for, or else the fullest row of words above the data.
 */
final class HeaderSearch {
  private final Lookahead rows;
  private final Medium medium;
  private final Findings findings;
  private final Set<String> asked;

  /** The rows before the one being looked at that are not blank. */
  private final List<Row> seen = new ArrayList<>();

  private @Nullable Row best;

  HeaderSearch(Lookahead rows, Medium medium, List<String> asked, Findings findings) {
    this.rows = rows;
    this.medium = medium;
    this.findings = findings;
    this.asked = asked.stream().map(Spelling::key).collect(Collectors.toSet());
  }

  /** Returns the header, having taken every row above the data. */
  Header find() {
    Row header = search();
    long titles = seen.stream().filter(row -> row.line() < header.line()).count();
    if (titles > 0) {
      findings.note(
          "the header is on %s; the text above it, from %s on, is not data"
              .formatted(medium.line(header), Text.quote(seen.get(0).lead())));
    }
    takeThrough(header);
    Row below = rows.peek(0);
    if (below != null && isUnits(below)) {
      findings.note(medium.line(below) + " holds units, not data");
      rows.take();
    }
    return new Header(header, medium);
  }

  private Row search() {
    for (int i = 0; i <= Bounds.LINES_ABOVE_DATA; i++) {
      Row row = rows.peek(i);
      if (row == null) {
        return atEnd();
      }
      if (row.lead().isEmpty()) {
        continue;
      }
      if (hasAskedNames(row)) {
        return row;
      }
      if (medium.live() && best != null && isUnmeasured(row, best)) {
        return best;
      }
      if (row.isComment() || !row.hasReading()) {
        best = isBetter(row) ? row : best;
      } else if (isDetail(row, i)) {
        best = null;
      } else if (best != null && (!best.isComment() || best.extent() == row.extent())) {
        return best;
      } else {
        throw noHeader(row);
      }
      seen.add(row);
    }
    return atEnd();
  }

  /** With no data to go by, later checks can say more about the likeliest header than this can. */
  private Row atEnd() {
    if (seen.isEmpty()) {
      throw new InputException(
          medium.name(), "it is empty", "give a header and at least one row of measurements");
    }
    Row data = seen.stream().filter(Row::hasReading).findFirst().orElse(null);
    if (data != null && (best == null || seen.indexOf(best) == seen.size() - 1)) {
      throw noHeader(data);
    }
    return best == null ? seen.get(0) : best;
  }

  private boolean hasAskedNames(Row row) {
    return !asked.isEmpty()
        && row.cells().stream().map(Spelling::key).collect(Collectors.toSet()).containsAll(asked);
  }

  private boolean isBetter(Row row) {
    if (best == null) {
      return true;
    }
    if (row.isComment() || best.isComment()) {
      return best.isComment() && !(isUnits(row) && row.extent() == best.extent());
    }
    if (isUnits(row) && best.filled() > 1) {
      return false;
    }
    boolean afterGap = row.line() > seen.get(seen.size() - 1).line() + 1 && !spansLines(best);
    return row.filled() > best.filled() || (row.filled() == best.filled() && afterGap);
  }

  /** Whether a row is an item with at most a label, which a pipe must not wait to make sure of. */
  private static boolean isUnmeasured(Row row, Row header) {
    return !header.isComment()
        && header.filled() > 1
        && row.filled() < 2
        && row.width() == header.extent();
  }

  private static boolean spansLines(Row row) {
    return row.cells().stream().anyMatch(cell -> cell.contains("\n"));
  }

  /** Whether a row with a number in it is yet no data, like "Lot, 4711" above the header. */
  private boolean isDetail(Row row, int index) {
    if (Cells.isReading(row.lead()) || (row.filled() > 2 && !row.lead().endsWith(":"))) {
      return false;
    }
    if (best == null || (best.filled() < 2 && row.extent() > best.extent())) {
      return true;
    }
    return !medium.live() && isFullerHeaderBelow(index, best.filled());
  }

  private boolean isFullerHeaderBelow(int index, int filled) {
    for (int i = index + 1; i < Bounds.LINES_ABOVE_DATA; i++) {
      Row row = rows.peek(i);
      if (row == null || Cells.isReading(row.lead())) {
        return false;
      }
      if (row.filled() > Math.max(2, filled) && !row.lead().endsWith(":")) {
        return !row.hasReading() && rows.peek(i + 1) != null;
      }
    }
    return false;
  }

  /** A dash alone is a missing value. Beside a unit, or beside no label, it means "no unit". */
  private static boolean isUnits(Row row) {
    if (row.filled() == 1 && row.lead().matches("[A-Z]")) {
      // More likely lot A with nothing measured than amperes.
      return false;
    }
    List<String> cells = row.cells();
    return cells.stream().allMatch(cell -> cell.isEmpty() || cell.equals("-") || Cells.isUnit(cell))
        && (row.filled() > 0 || (cells.contains("-") && cells.indexOf("") == 0));
  }

  private void takeThrough(Row last) {
    Row row = rows.take();
    while (row != null && !row.equals(last)) {
      row = rows.take();
    }
  }

  private InputException noHeader(Row data) {
    return new InputException(
        medium.at(data),
        "there is no header above " + Text.list(data.cells()),
        "add a first row with the name of each column, or if these are the names, list the"
            + " variables with --columns");
  }
}
