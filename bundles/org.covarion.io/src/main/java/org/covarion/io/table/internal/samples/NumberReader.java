package org.covarion.io.table.internal.samples;

import java.util.List;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Cells;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Findings.Recurring;
import org.covarion.io.table.internal.Medium;
import org.covarion.io.table.internal.Notation;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, which all have the same decimal mark. Unless the user names it,
 * the first cell that makes sense in only one notation settles it.
 */
final class NumberReader {
  private static final Recurring THOUSANDS =
      new Recurring(
          "cell was read as thousands, though its separator could be a decimal mark (see"
              + " --decimal)",
          "cells were read as thousands, though their separator could be a decimal mark (see"
              + " --decimal)");

  private final Header header;
  private final Medium medium;
  private final Findings findings;
  private final boolean given;
  private @Nullable Notation notation;
  private String reason = "--decimal";

  NumberReader(Header header, @Nullable Notation asked, Findings findings) {
    this.header = header;
    this.medium = header.medium();
    this.findings = findings;
    this.given = asked != null;
    this.notation = asked;
  }

  /** Looks for the decimal mark in rows to come, so that a 1.234 before them is read rightly. */
  void learn(List<Row> preview, int[] columns) {
    for (Row row : preview) {
      for (int column : columns) {
        if (notation != null) {
          return;
        }
        settleIfClear(row, column);
      }
    }
  }

  /** Returns the finite value of a cell, or NaN if it is missing. */
  double read(Row row, int column) {
    Notation known = row.isTyped(column) ? Notation.POINT : notation;
    double value = row.plainNumber(column, known == null ? Notation.POINT : known);
    // Until the mark is known, only a number without one is sure.
    boolean sure = known != null || value == row.plainNumber(column, Notation.COMMA);
    return sure && Double.isFinite(value) ? value : readWithCare(row, column);
  }

  private double readWithCare(Row row, int column) {
    String cell = row.cell(column);
    double point = Notation.POINT.parse(cell);
    double comma = Notation.COMMA.parse(cell);
    if (!Double.isFinite(point) && !Double.isFinite(comma)) {
      if (Cells.isMissing(cell)) {
        return Double.NaN;
      }
      throw notANumber(row, column);
    }
    if (point == comma) {
      return point;
    }
    if (notation == null) {
      settleIfClear(row, column);
    }
    Notation used = notation == null ? assume(row, column) : notation;
    double value = used == Notation.POINT ? point : comma;
    double otherwise = used == Notation.POINT ? comma : point;
    if (!Double.isFinite(value)) {
      throw new InputException(
          header.at(row, column),
          "%s does not have the decimal mark \"%s\" of %s"
              .formatted(Text.quote(cell), used.mark(), reason),
          "write all numbers alike, and name their mark with --decimal");
    }
    if (!given && Math.abs(value) > Math.abs(otherwise)) {
      findings.count(THOUSANDS, () -> where(row, column));
    }
    return value;
  }

  private void settleIfClear(Row row, int column) {
    boolean point = !Double.isNaN(Notation.POINT.parse(row.cell(column)));
    boolean comma = !Double.isNaN(Notation.COMMA.parse(row.cell(column)));
    if (point != comma && !row.isTyped(column)) {
      settle(point ? Notation.POINT : Notation.COMMA, row, column);
    }
  }

  /** Decides for a cell such as 1.234 when no other has shown the way. */
  private Notation assume(Row row, int column) {
    String cell = row.cell(column);
    boolean comma = Math.abs(Notation.COMMA.parse(cell)) < Math.abs(Notation.POINT.parse(cell));
    // Semicolons are what spreadsheets write where the comma is taken by decimals.
    if (comma && !medium.isDelimitedBy(';')) {
      throw new InputException(
          header.at(row, column),
          Text.quote(cell) + " may have a decimal comma or a thousands separator",
          "name the decimal mark with --decimal");
    }
    Notation assumed = comma ? Notation.COMMA : Notation.POINT;
    if (medium.isDelimitedBy(';')) {
      findings.warn(
          "the \"%s\" on %s was read as a decimal mark; if it separates thousands, give --decimal \"%s\""
              .formatted(assumed.mark(), where(row, column), assumed.other().mark()));
    }
    settle(assumed, row, column);
    return assumed;
  }

  private void settle(Notation found, Row row, int column) {
    notation = found;
    reason = where(row, column);
  }

  private String where(Row row, int column) {
    return medium.line(row) + " (" + Text.quote(row.cell(column)) + ")";
  }

  private InputException notANumber(Row row, int column) {
    String cell = row.cell(column);
    String problem = "is not a number";
    String remedy = "write the number alone";
    if (Cells.isInfinity(cell) || Cells.isNumber(cell)) {
      problem = "is not a finite number";
      remedy = "correct it";
    } else if (Cells.isSpreadsheetError(cell)) {
      problem = "is a spreadsheet error";
      remedy = "correct its formula";
    } else if (cell.startsWith("=")) {
      problem = "is a formula with no result";
      remedy = "calculate and save it in a spreadsheet program";
    }
    return new InputException(
        header.at(row, column),
        Text.quote(cell) + " " + problem,
        remedy + ", empty the cell if there is no value, or leave the column out with --columns");
  }
}
