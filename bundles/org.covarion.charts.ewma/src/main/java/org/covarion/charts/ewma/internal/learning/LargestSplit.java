package org.covarion.charts.ewma.internal.learning;

import java.util.Arrays;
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
  private final double[] expectedTerms;
  private final RunningScatter all;
  private final SplitRatio after;

  /** An entry is a row, and then the ratio's term and its mean for the rows before that one. */
  private final Window recent;

  private final Cell term;
  private final Cell expected;

  /** What all the runs of a chart share. */
  record Layout(int p, int window, double[] expectedTerms) {
    /** Most runs end within so many rows. */
    private static final int TABLED = 2000;

    static Layout of(int p, int window) {
      double[] terms = new double[p + Math.max(TABLED, window) + 1];
      Arrays.setAll(terms, r -> r > p ? SplitRatio.expectedTerm(p, r) : 0);
      return new Layout(p, window, terms);
    }
  }

  LargestSplit(Memory memory, Layout layout) {
    p = layout.p();
    expectedTerms = layout.expectedTerms();
    all = new RunningScatter(p, memory);
    after = new SplitRatio(p, p + layout.window());
    recent = new Window(memory, "rows", p + 2, p + layout.window());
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
    all.add(row);
    double count = all.count();
    term.set(SplitRatio.term(all));
    expected.set(
        count < expectedTerms.length
            ? expectedTerms[(int) count]
            : SplitRatio.expectedTerm(p, count));
    return age() < 0 ? Double.NaN : largest(entries, newest);
  }

  private double largest(double[] entries, int newest) {
    int width = p + 2;
    int rows = 0;
    while (rows * width <= newest && !Double.isNaN(entries[newest - rows * width + p])) {
      rows++;
    }
    after.load(entries, newest, -width, rows);
    double largest = Double.NEGATIVE_INFINITY;
    for (int r = p + 1; r <= rows; r++) {
      int at = newest - (r - 1) * width;
      double ratio =
          (term.get() - entries[at + p] - after.term(r))
              / (expected.get() - entries[at + p + 1] - expectedTerms[r]);
      largest = Double.isNaN(ratio) ? largest : Math.max(largest, ratio);
    }
    return largest == Double.NEGATIVE_INFINITY ? Double.NaN : largest;
  }
}
