package org.covarion.io.table.internal.samples;

import java.util.Locale;
import java.util.Set;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Findings.Recurring;
import org.covarion.io.table.internal.Medium;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.Text;
import org.jspecify.annotations.Nullable;

/** The rows of data under a header, without the blank rows, comments and totals among them. */
final class Body {
  private static final Set<String> SUMMARIES =
      Set.of(
          "total",
          "totals",
          "grand total",
          "subtotal",
          "sum",
          "mean",
          "average",
          "avg",
          "median",
          "stdev",
          "stddev",
          "std dev",
          "standard deviation",
          "minimum",
          "maximum");

  /** Max may be the operator, so these count only straight after another summary. */
  private static final Set<String> FURTHER_SUMMARIES =
      Set.of("min", "max", "range", "count", "sd", "std", "variance");

  private static final Recurring EMPTY =
      new Recurring(
          "row of empty cells was not counted as data",
          "rows of empty cells were not counted as data");
  private static final Recurring NOT_DATA =
      new Recurring(
          "row was left out as a summary, a comment or a repeated header",
          "rows were left out as summaries, comments or repeated headers");
  private static final Recurring OUTSIDE =
      new Recurring(
          "row has cells beside the table, which were ignored",
          "rows have cells beside the table, which were ignored");

  private final Lookahead rows;
  private final Header header;
  private final Medium medium;
  private final Findings findings;
  private final int named;
  private boolean afterSummary;

  Body(Lookahead rows, Header header, Findings findings) {
    this.rows = rows;
    this.header = header;
    this.medium = header.medium();
    this.findings = findings;
    this.named = header.row().extent();
  }

  /** Returns the next row of data, which has a cell for every name, or null at the end. */
  @Nullable Row next() {
    Row firstEmpty = null;
    long empty = 0;
    for (Row row = rows.take(); row != null; row = rows.take()) {
      if (row.isBlank()) {
        // It may be an item with nothing measured, unless it trails the table.
        if (row.width() >= named || named == 1) {
          firstEmpty = empty++ == 0 ? row : firstEmpty;
        }
      } else if (isData(row)) {
        reportEmpty(firstEmpty, empty);
        checkWidth(row);
        return row;
      } else {
        report(NOT_DATA, row, " (" + Text.quote(row.lead()) + ")");
      }
    }
    return null;
  }

  private boolean isData(Row row) {
    if (!row.isLedByLetter()) {
      afterSummary = false;
      boolean comment = row.isComment() && (row.extent() < named || !row.hasReading());
      return !comment && !repeatsHeader(row);
    }
    String word = row.lead().toLowerCase(Locale.ROOT);
    word = word.endsWith(":") ? word.substring(0, word.length() - 1) : word;
    afterSummary = SUMMARIES.contains(word) || (afterSummary && FURTHER_SUMMARIES.contains(word));
    return !afterSummary && !repeatsHeader(row);
  }

  private boolean repeatsHeader(Row row) {
    for (int j = 0; j < named; j++) {
      if (!row.agreesWith(header.row(), j)) {
        return false;
      }
    }
    return true;
  }

  private void checkWidth(Row row) {
    boolean tooLong = row.extent() > header.width();
    if (medium.isSheet()) {
      if (tooLong) {
        report(OUTSIDE, row, "");
      }
    } else if (tooLong || row.width() < named) {
      String remedy =
          tooLong
              ? "name every column, and quote any cell that contains the delimiter (such as a"
                  + " number with a comma) or choose another with --delimiter"
              : "give every row a cell for each column, empty if need be, or remove the line";
      throw new InputException(
          medium.at(row),
          "the row has %s (%s) but the header has %s"
              .formatted(
                  row.width() == 1 ? "1 cell" : row.width() + " cells",
                  Text.list(row.cells()),
                  named),
          remedy);
    }
  }

  private void reportEmpty(@Nullable Row first, long count) {
    for (long i = 0; first != null && i < count; i++) {
      report(EMPTY, Row.blank(first.line() + i), "");
    }
  }

  private void report(Recurring kind, Row row, String detail) {
    findings.count(kind, () -> medium.line(row) + detail);
  }
}
