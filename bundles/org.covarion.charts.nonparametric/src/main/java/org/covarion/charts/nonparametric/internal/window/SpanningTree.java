package org.covarion.charts.nonparametric.internal.window;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.statistic.Window;

/**
 * The minimum spanning tree of the latest whitened rows, by Prim's method in O(N²p).
 *
 * <p>A coarse gauge gives many edges of one length. To take them in time order would join rows that
 * are close in time, which looks like a change. So each row has a pseudo-random key, and the keys
 * of its two ends lengthen an edge by a trifle.
 */
final class SpanningTree {
  private static final double TRIFLE = 1e-9;

  private final int p;
  private final Window rows;
  private final Cell seen;
  private final RandomStream keys = new RandomStream(0);
  private final int[] parent;
  private final int[] waiting;
  private final double[] nearest;

  SpanningTree(Memory memory, int p, int window) {
    this.p = p;
    rows = new Window(memory, "rows and keys", p + 1, window);
    seen = memory.cell("rows seen", 0);
    parent = new int[window];
    waiting = new int[window];
    nearest = new double[window];
  }

  /** Takes in a row, and grows the tree anew. */
  void add(double[] u) {
    int at = rows.append();
    System.arraycopy(u, 0, rows.values(), at, p);
    keys.select(0, (long) seen.get());
    rows.values()[at + p] = keys.uniform();
    seen.set(seen.get() + 1);
    grow();
  }

  /** The number of rows, N. */
  int count() {
    return rows.count();
  }

  /** The row that this one hangs from. Rows count from the oldest, 0, which is the root. */
  int parent(int row) {
    return parent[row];
  }

  private void grow() {
    int left = count() - 1;
    for (int i = 0; i < left; i++) {
      waiting[i] = i + 1;
      nearest[i] = Double.POSITIVE_INFINITY;
      parent[i + 1] = 0;
    }
    double[] values = rows.values();
    int joined = 0;
    while (left > 0) {
      int best = 0;
      double shortest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < left; i++) {
        double length = length(values, joined * (p + 1), waiting[i] * (p + 1));
        if (length < nearest[i]) {
          nearest[i] = length;
          parent[waiting[i]] = joined;
        }
        if (nearest[i] < shortest) {
          shortest = nearest[i];
          best = i;
        }
      }
      joined = waiting[best];
      left--;
      waiting[best] = waiting[left];
      nearest[best] = nearest[left];
    }
  }

  private double length(double[] values, int from, int to) {
    double sum = TRIFLE * Math.abs(values[from + p] - values[to + p]);
    for (int k = 0; k < p; k++) {
      double step = values[from + k] - values[to + k];
      sum += step * step;
    }
    return sum;
  }
}
