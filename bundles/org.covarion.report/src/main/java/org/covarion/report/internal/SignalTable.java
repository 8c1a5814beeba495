package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Every signal, by label. Consecutive samples on which the same components signal share a row. Rows
 * past the first few are folded away as plain text, which costs a browser little however long it
 * is.
 */
public final class SignalTable {
  private static final int TABLE_ROWS = 50;
  private static final int FOLD_LINES = 2000;

  private final Run run;

  /**
   * The samples from index {@code first} to {@code last}, and the components that signal on all.
   */
  private record Stretch(int first, int last, List<String> signallers) {
    int length() {
      return last - first + 1;
    }
  }

  private SignalTable(Run run) {
    this.run = run;
  }

  /** Returns the section, or nothing if there are no signals. */
  public static Html of(Run run) {
    return run.signals().isEmpty() ? Html.NONE : new SignalTable(run).section();
  }

  private Html section() {
    List<Stretch> all = stretches();
    int shown = Math.min(TABLE_ROWS, all.size());
    return Html.section(
        "signals",
        "Signals",
        table(all.subList(0, shown)),
        Html.each(
            () ->
                IntStream.iterate(shown, from -> from < all.size(), from -> from + FOLD_LINES)
                    .mapToObj(from -> all.subList(from, Math.min(from + FOLD_LINES, all.size())))
                    .map(this::fold)));
  }

  private List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    BitSet signals = run.signals();
    int first = signals.nextSetBit(0);
    while (first >= 0) {
      List<String> signallers = run.signallers(first);
      int last = first;
      while (signals.get(last + 1) && run.signallers(last + 1).equals(signallers)) {
        last++;
      }
      stretches.add(new Stretch(first, last, signallers));
      first = signals.nextSetBit(last + 1);
    }
    return stretches;
  }

  private Html table(List<Stretch> stretches) {
    Table table = new Table();
    if (run.isLabelled()) {
      table.textColumn("Label");
    }
    table.textColumn("Sample").numberColumn("In a row").textColumn("Signalled on");
    for (Stretch stretch : stretches) {
      List<String> cells = new ArrayList<>();
      if (run.isLabelled()) {
        cells.add(labels(stretch));
      }
      cells.add(numbers(stretch));
      cells.add(Words.count(stretch.length()));
      cells.add(Words.list(stretch.signallers()));
      table.addRow(cells);
    }
    return table.html();
  }

  private Html fold(List<Stretch> stretches) {
    int signals = stretches.stream().mapToInt(Stretch::length).sum();
    Stretch whole =
        new Stretch(
            stretches.get(0).first(), stretches.get(stretches.size() - 1).last(), List.of());
    return Tag.of("details")
        .around(
            Tag.of("summary").text(Words.count(signals, "more signal") + ": " + place(whole)),
            Tag.of("pre")
                .text(
                    stretches.stream()
                        .map(stretch -> place(stretch) + ": " + Words.list(stretch.signallers()))
                        .collect(Collectors.joining("\n"))));
  }

  private String place(Stretch stretch) {
    String numbers = (stretch.length() == 1 ? "sample " : "samples ") + numbers(stretch);
    return run.isLabelled() ? labels(stretch) + " (" + numbers + ")" : numbers;
  }

  private String labels(Stretch stretch) {
    return run.label(stretch.first())
        + (stretch.length() == 1 ? "" : " to " + run.label(stretch.last()));
  }

  private String numbers(Stretch stretch) {
    return run.number(stretch.first())
        + (stretch.length() == 1 ? "" : "–" + run.number(stretch.last()));
  }
}
