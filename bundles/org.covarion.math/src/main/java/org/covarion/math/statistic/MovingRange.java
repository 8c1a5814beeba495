package org.covarion.math.statistic;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Sample;

/**
 * Half the squared distance between successive whitened individuals, which in control is χ² on p.
 */
public final class MovingRange {
  private final double[] previous;
  private final Cell started;

  /** Begins with no row. */
  public MovingRange(Memory memory, int p) {
    previous = memory.array("previous row", p);
    started = memory.cell("started", 0);
  }

  /** Takes the next individual. The first gives NaN. */
  public double next(Sample sample) {
    double[] row = sample.whitened(0);
    double sum = 0;
    for (int k = 0; k < previous.length; k++) {
      sum += (row[k] - previous[k]) * (row[k] - previous[k]);
      previous[k] = row[k];
    }
    boolean first = started.get() == 0;
    started.set(1);
    return first ? Double.NaN : sum / 2;
  }
}
