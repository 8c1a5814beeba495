package org.covarion.io.table.internal.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Cells;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.Text;
import org.covarion.io.table.internal.samples.Column.Kind;

/**
 * Keeps an eye on the columns that were passed over for the look of their first cells, so that a
 * measured column which begins badly is never dropped in silence.
 */
final class PassedOver {
  private final Header header;
  private final Row first;
  private final Findings findings;
  private final List<Column> watched = new ArrayList<>();
  private final double[] latest;

  PassedOver(Header header, List<Column> passedOver, Row first, Findings findings) {
    this.header = header;
    this.first = first;
    this.findings = findings;
    for (Column column : passedOver) {
      boolean certain = column.hint() == NameHint.IDENTIFIER || column.hint() == NameHint.REMARK;
      boolean stamp = column.isStamp() && column.hint() != NameHint.NONE;
      if (!certain && !stamp && column.kind() != Kind.COUNTER) {
        watched.add(column);
      }
    }
    latest = new double[header.width()];
    Arrays.fill(latest, Double.NEGATIVE_INFINITY);
  }

  void check(Row row) {
    for (int i = watched.size() - 1; i >= 0; i--) {
      Column column = watched.get(i);
      if (!looksMeasured(column, Cells.value(row.cell(column.index())))) {
        continue;
      }
      String found = Text.quote(row.cell(column.index())) + " on " + header.medium().line(row);
      if (column.kind() != Kind.IDENTIFIER) {
        throw new InputException(
            header.at(first, column.index()),
            "%s is not a number, but the column has %s"
                .formatted(Text.quote(first.cell(column.index())), found),
            "correct the cell, or say which columns are variables with --columns");
      }
      findings.warn(
          "%s was taken as numbering but has %s; if it is measured, name it with --columns"
              .formatted(header.describe(column.index()), found));
      watched.remove(i);
    }
  }

  private boolean looksMeasured(Column column, double value) {
    if (Double.isNaN(value)) {
      return false;
    }
    if (column.hint() == NameHint.NUMBERING) {
      return value != Math.rint(value);
    }
    if (column.hint() == NameHint.CLOCK && column.kind() == Kind.IDENTIFIER) {
      boolean falls = value < latest[column.index()];
      latest[column.index()] = value;
      // A clock may start again for each subgroup.
      return falls && value != Cells.value(first.cell(column.index()));
    }
    return true;
  }
}
