package org.covarion.charts.nonparametric.internal.window;

import java.util.Arrays;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.statistic.Window;

/**
 * The minimum spanning tree of the latest N whitened rows, mended at each step. Taking out the
 * oldest row leaves a few pieces, all but one usually small, which Prim's method joins up. The new
 * row then goes in by the method of Chin and Houck (1978). A step is usually O(Np), and at worst
 * O(N²p).
 *
 * <p>A coarse gauge gives many edges of one length. To take them in time order would join rows that
 * are close in time, which looks like a change. So each row has a pseudo-random key, and the keys
 * of its two ends lengthen an edge by a trifle.
 */
final class SpanningTree {
  private static final double TRIFLE = 1e-9;

  private final int p;
  private final int window;

  /** An entry is a row and its key. */
  private final Window rows;

  private final Cell seen;
  private final RandomStream keys = new RandomStream(0);
  private final RootedTree tree;

  /**
   * The entries that the tree spans. It is not saved, so it is grown anew if others are restored.
   */
  private final double[] spanned;

  private final int[] piece;
  private final int[] sizes;

  /** The rows that are joined, and then those that wait. */
  private final int[] line;

  private final int[] partner;
  private final double[] nearest;

  SpanningTree(Memory memory, int p, int window) {
    this.p = p;
    this.window = window;
    rows = new Window(memory, "rows and keys", p + 1, window);
    seen = memory.cell("rows seen", 0);
    tree = new RootedTree(window);
    spanned = new double[window * (p + 1)];
    piece = new int[window];
    sizes = new int[window];
    line = new int[window];
    partner = new int[window];
    nearest = new double[window];
  }

  /** Takes in a row, in place of the oldest if the window is full. */
  void add(double[] u) {
    int used = count() * (p + 1);
    if (tree.count() != count() || !Arrays.equals(spanned, 0, used, rows.values(), 0, used)) {
      tree.clear();
      while (tree.count() < count()) {
        insertNext();
      }
    }
    if (count() == window) {
      if (tree.degreeOfFirst() > 1) {
        joinPieces();
      }
      tree.dropFirst();
    }
    int at = rows.append();
    System.arraycopy(u, 0, rows.values(), at, p);
    keys.select(0, (long) seen.get());
    rows.values()[at + p] = keys.uniform();
    seen.set(seen.get() + 1);
    insertNext();
    System.arraycopy(rows.values(), 0, spanned, 0, at + p + 1);
  }

  /** The number of rows, N. */
  int count() {
    return rows.count();
  }

  /**
   * The row that this one hangs from. Rows count from the oldest, 0, and the newest is the root.
   */
  int parent(int row) {
    return tree.parent(row);
  }

  private void insertNext() {
    int next = tree.count();
    double[] values = rows.values();
    for (int row = 0; row < next; row++) {
      nearest[row] = length(values, row, next);
    }
    tree.insert(nearest);
  }

  /** Joins the pieces that the oldest row alone holds together, from the largest on. */
  private void joinPieces() {
    tree.splitAtFirst(piece);
    Arrays.fill(sizes, 0);
    int largest = piece[1];
    for (int row = 1; row < window; row++) {
      line[row] = row;
      nearest[row] = Double.POSITIVE_INFINITY;
      largest = ++sizes[piece[row]] > sizes[largest] ? piece[row] : largest;
    }
    int from = 1;
    int to = gather(largest, from);
    while (to < window) {
      int best = approach(from, to);
      tree.hang(best, partner[best], nearest[best]);
      from = to;
      to = gather(piece[best], from);
    }
  }

  /** Moves the rows of a piece to the head of those that wait, and returns where they end. */
  private int gather(int which, int from) {
    int to = from;
    for (int i = from; i < window; i++) {
      int row = line[i];
      line[i] = line[to];
      line[to] = row;
      to += piece[row] == which ? 1 : 0;
    }
    return to;
  }

  /** Measures the waiting rows against those just joined, and returns the nearest to any. */
  private int approach(int from, int to) {
    double[] values = rows.values();
    int best = line[to];
    for (int waiting = to; waiting < window; waiting++) {
      int row = line[waiting];
      for (int joined = from; joined < to; joined++) {
        double length = length(values, row, line[joined]);
        if (length <= nearest[row] && (length < nearest[row] || line[joined] < partner[row])) {
          nearest[row] = length;
          partner[row] = line[joined];
        }
      }
      best = isNearer(row, best) ? row : best;
    }
    return best;
  }

  private boolean isNearer(int row, int other) {
    return nearest[row] <= nearest[other]
        && (nearest[row] < nearest[other]
            || RootedTree.rank(row, partner[row]) < RootedTree.rank(other, partner[other]));
  }

  /** Every length is finite, so that every row finds a partner. */
  private double length(double[] values, int first, int second) {
    int from = first * (p + 1);
    int to = second * (p + 1);
    double sum = TRIFLE * Math.abs(values[from + p] - values[to + p]);
    for (int k = 0; k < p; k++) {
      double step = values[from + k] - values[to + k];
      sum += step * step;
    }
    return sum < Double.MAX_VALUE ? sum : Double.MAX_VALUE;
  }
}
