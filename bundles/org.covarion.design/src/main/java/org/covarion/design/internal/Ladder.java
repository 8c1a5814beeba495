package org.covarion.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The samples per signal of one gate over runs of fixed lengths, at every bar where that changes.
 */
final class Ladder {
  private final double[] heights;
  private final double[] arls;

  /** A bar at or above a record puts off that run's signal by so many samples, or past its end. */
  private record Rung(double height, double delay, boolean last) {}

  Ladder(Gate gate, List<Run> runs) {
    List<Rung> rungs = new ArrayList<>();
    double samples = 0;
    int signals = 0;
    for (Run run : runs) {
      Highs highs = run.highs(gate);
      double before = Math.min(highs.passage(Double.NEGATIVE_INFINITY), (double) run.length());
      samples += before;
      signals += highs.count() > 0 ? 1 : 0;
      for (int record = 0; record < highs.count(); record++) {
        double after = Math.min(highs.passage(highs.height(record)), (double) run.length());
        rungs.add(new Rung(highs.height(record), after - before, record + 1 == highs.count()));
        before = after;
      }
    }
    rungs.sort(Comparator.comparingDouble(Rung::height));
    heights = rungs.stream().mapToDouble(Rung::height).filter(Double::isFinite).toArray();
    arls = new double[heights.length];
    for (int i = 0; i < arls.length; i++) {
      samples += rungs.get(i).delay();
      signals -= rungs.get(i).last() ? 1 : 0;
      arls[i] = samples / signals;
    }
  }

  /**
   * Returns a bar halfway between two heights, so that rounding cannot matter if heights are tied.
   */
  double bar(double arl) {
    if (heights.length == 0) {
      return Gate.OPEN;
    }
    int found = Arrays.binarySearch(arls, arl);
    int at = Math.min(found >= 0 ? found : -found - 1, heights.length - 1);
    int next = at;
    while (next + 1 < heights.length && heights[next] == heights[at]) {
      next++;
    }
    return heights[at] + (heights[next] - heights[at]) / 2;
  }
}
