package org.covarion.charts.nonparametric.internal;

import java.util.Arrays;
import org.covarion.math.statistic.OrderStatistics;

/**
 * Reference values in order, among which many others are to be placed. An index of equal cells over
 * their range leaves only a few to search, unless their tails are very long. Immutable.
 */
public final class SortedValues {
  private static final int CELLS_PER_VALUE = 2;

  private final double[] sorted;
  private final double cellsPerUnit;

  /** For each cell, how many values lie in those before it. */
  private final int[] starts;

  /** Sorts a copy of at least one value. */
  public SortedValues(double[] values) {
    sorted = Arrays.stream(values).sorted().toArray();
    int cells = CELLS_PER_VALUE * sorted.length;
    cellsPerUnit = cells / (sorted[sorted.length - 1] - sorted[0]);
    starts = new int[cells + 1];
    for (double value : sorted) {
      starts[cell(value) + 1]++;
    }
    for (int cell = 0; cell < cells; cell++) {
      starts[cell + 1] += starts[cell];
    }
  }

  /** How many there are. */
  public int count() {
    return sorted.length;
  }

  /** Returns the one that has so many before it. */
  public double get(int position) {
    return sorted[position];
  }

  /** Returns how many lie below x, plus half of those at x. */
  public double below(double x) {
    int cell = cell(x);
    return OrderStatistics.midrank(sorted, starts[cell], starts[cell + 1], x);
  }

  private int cell(double x) {
    return Math.max(0, Math.min((int) ((x - sorted[0]) * cellsPerUnit), starts.length - 2));
  }
}
