package org.covarion.io.table.internal.samples;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.io.table.internal.Cells;
import org.covarion.io.table.internal.Row;

/**
 * What a column seems to be, from its name and its first cells.
 *
 * @param varies whether those cells differ, so that they would tell samples apart
 * @param scattered whether they are many numbers in no order, as measurements are
 */
record Column(int index, NameHint hint, Kind kind, boolean varies, boolean scattered) {
  /** A measurement may well read 1, 2, 3 by chance, but hardly up to 5. */
  private static final int ROWS_TO_COUNT = 5;

  private static final int ROWS_FOR_PATTERN = 10;

  /** Seconds since 1970 have been above this since 2001. */
  private static final double EPOCH = 1e9;

  /** The kinds that can label samples come first, the best of them first. */
  enum Kind {
    DATE_AND_TIME,
    DATE,
    TIME,
    TEXT,
    /** Numbers, or numbers and text, that the name shows to be no measurements. */
    IDENTIFIER,
    /** Numbers too regular to be measurements. */
    COUNTER,
    REMARK,
    EMPTY,
    MEASUREMENT
  }

  static Column of(Header header, int index, List<Row> preview) {
    List<String> cells =
        preview.stream()
            .map(row -> row.cell(index))
            .filter(cell -> !Cells.isMissing(cell))
            .toList();
    NameHint hint = hint(header, index);
    boolean varies = cells.stream().anyMatch(cell -> !cell.equals(cells.get(0)));
    double[] numbers =
        cells.stream().mapToDouble(Cells::value).filter(value -> !Double.isNaN(value)).toArray();
    boolean scattered =
        Arrays.stream(numbers).distinct().count() >= ROWS_FOR_PATTERN
            && !neverFalls(numbers)
            && !cycles(numbers);
    return new Column(index, hint, kind(hint, cells, numbers), varies, scattered);
  }

  boolean isNumeric() {
    return kind == Kind.IDENTIFIER || kind == Kind.COUNTER || kind == Kind.MEASUREMENT;
  }

  boolean isStamp() {
    return kind == Kind.DATE_AND_TIME || kind == Kind.DATE || kind == Kind.TIME;
  }

  boolean canLabel() {
    return kind.compareTo(Kind.COUNTER) <= 0;
  }

  private static NameHint hint(Header header, int index) {
    String name = header.name(index);
    boolean innerDiameter = name.equalsIgnoreCase("ID") && header.indexOf("OD") >= 0;
    // An index comes before the named columns; elsewhere, a name has been forgotten.
    boolean forgotten =
        name.isEmpty() && IntStream.range(0, index).anyMatch(j -> !header.name(j).isEmpty());
    return innerDiameter || forgotten ? NameHint.NONE : NameHint.of(name);
  }

  private static Kind kind(NameHint hint, List<String> cells, double[] numbers) {
    if (hint == NameHint.REMARK) {
      return Kind.REMARK;
    }
    if (cells.isEmpty()) {
      return Kind.EMPTY;
    }
    if (numbers.length == 0) {
      return kindOfText(hint, cells);
    }
    boolean identifies =
        switch (hint) {
          case IDENTIFIER -> true;
          case NUMBERING -> isWhole(numbers);
          case CLOCK -> neverFalls(numbers) || cycles(numbers);
          case REMARK, NONE -> false;
        };
    if (identifies) {
      return Kind.IDENTIFIER;
    }
    // One number is enough: text beside it is then reported, where a label would hide it.
    return numbers.length == cells.size() && isRegular(numbers) ? Kind.COUNTER : Kind.MEASUREMENT;
  }

  private static Kind kindOfText(NameHint hint, List<String> cells) {
    String first = cells.get(0);
    if (Cells.isDateAndTime(first)) {
      return Kind.DATE_AND_TIME;
    }
    if (Cells.isDate(first)) {
      return Kind.DATE;
    }
    if (Cells.isTime(first)) {
      return Kind.TIME;
    }
    boolean spoilt = hint == NameHint.NONE && cells.stream().allMatch(Cells::isSpoiltNumber);
    return spoilt ? Kind.MEASUREMENT : Kind.TEXT;
  }

  private static boolean isRegular(double[] x) {
    if (x.length < ROWS_FOR_PATTERN) {
      return x.length >= ROWS_TO_COUNT && (x[0] == 0 || x[0] == 1) && run(x) == x.length;
    }
    return risesEvenly(x)
        || cycles(x)
        || (x[0] >= EPOCH && x[0] < x[x.length - 1] && neverFalls(x));
  }

  private static boolean risesEvenly(double[] x) {
    double step = x[1] - x[0];
    return step > 0
        && IntStream.range(1, x.length)
            .allMatch(i -> Math.abs(x[i] - x[i - 1] - step) < 1e-6 * step);
  }

  /** Whether the numbers go 1, 2, 3, 1, 2, 3, as the items of subgroups do. */
  private static boolean cycles(double[] x) {
    int period = run(x);
    return period > 2 && IntStream.range(0, x.length).allMatch(i -> x[i] == x[i % period]);
  }

  /** How many numbers at the start go up by one. */
  private static int run(double[] x) {
    return (int) IntStream.range(0, x.length).takeWhile(i -> x[i] == x[0] + i).count();
  }

  private static boolean neverFalls(double[] x) {
    return IntStream.range(1, x.length).allMatch(i -> x[i] >= x[i - 1]);
  }

  private static boolean isWhole(double[] x) {
    return Arrays.stream(x).allMatch(value -> value == Math.rint(value));
  }
}
