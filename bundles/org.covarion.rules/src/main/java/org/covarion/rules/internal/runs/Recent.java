package org.covarion.rules.internal.runs;

import java.util.Arrays;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;

/** The last few heights. */
final class Recent {
  private final double[] heights;
  private final Cell oldest;

  /** Begins with one height just before the start, and nothing before that. */
  Recent(Memory memory, int length, double beforeStart) {
    heights = memory.array("heights", length);
    oldest = memory.cell("oldest", 0);
    Arrays.fill(heights, Double.NEGATIVE_INFINITY);
    heights[length - 1] = beforeStart;
  }

  void add(double height) {
    int at = (int) oldest.get();
    heights[at] = height;
    oldest.set(at + 1 == heights.length ? 0 : at + 1);
  }

  /** Returns the highest for rank 1, the second highest for rank 2, and so on. */
  double highest(int rank) {
    double found = Double.NEGATIVE_INFINITY;
    for (double candidate : heights) {
      if (candidate > found && (rank == 1 || countFrom(candidate) >= rank)) {
        found = candidate;
      }
    }
    return found;
  }

  private int countFrom(double least) {
    int count = 0;
    for (double height : heights) {
      count += height >= least ? 1 : 0;
    }
    return count;
  }
}
