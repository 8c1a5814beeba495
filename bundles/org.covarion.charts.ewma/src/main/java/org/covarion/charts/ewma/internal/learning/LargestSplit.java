package org.covarion.charts.ewma.internal.learning;

import java.util.stream.IntStream;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.math.statistic.RunningScatter;
import org.covarion.math.statistic.SplitRatio;
import org.covarion.math.statistic.Window;

/**
 * G, the largest {@link SplitRatio} of the rows so far, each over its in-control mean. Both parts
 * of a split have more than p rows. Only the latest split points within a window are tried, though
 * the part before one holds all earlier rows. A split with a singular part is passed over. A step
 * is O(window·p²).
 */
final class LargestSplit {
  private final int p;
  private final RunningScatter all;
  private final RunningScatter after;

  /** An entry is a row, and then the ratio's term and its mean for the rows before that one. */
  private final Window recent;

  private final double[] expectedAfter;
  private final Cell term;
  private final Cell expected;

  LargestSplit(Memory memory, int p, int window) {
    this.p = p;
    all = new RunningScatter(p, memory);
    after = new RunningScatter(p);
    recent = new Window(memory, "rows", p + 2, p + window);
    expectedAfter =
        IntStream.rangeClosed(p + 1, p + window)
            .mapToDouble(r -> SplitRatio.expectedTerm(p, r))
            .toArray();
    term = memory.cell("term", Double.NaN);
    expected = memory.cell("expected term", 0);
  }

  /** How many rows have come since there were first enough for a split; negative before that. */
  double age() {
    return all.count() - 2 * (p + 1);
  }

  /** Takes an individual, and returns G, or NaN if there is no split to try. */
  double add(double[] row) {
    int newest = recent.append();
    double[] entries = recent.values();
    System.arraycopy(row, 0, entries, newest, p);
    entries[newest + p] = term.get();
    entries[newest + p + 1] = expected.get();
    all.add(row, 0);
    term.set(SplitRatio.term(all));
    expected.set(all.count() > p ? SplitRatio.expectedTerm(p, all.count()) : 0);

    double largest = Double.NaN;
    after.clear();
    for (int at = newest; at >= 0 && !Double.isNaN(entries[at + p]); at -= p + 2) {
      after.add(entries, at);
      int spare = (int) after.count() - p - 1;
      if (spare >= 0) {
        double ratio =
            (term.get() - entries[at + p] - SplitRatio.term(after))
                / (expected.get() - entries[at + p + 1] - expectedAfter[spare]);
        largest = ratio > largest || Double.isNaN(largest) ? ratio : largest;
      }
    }
    return largest;
  }
}
