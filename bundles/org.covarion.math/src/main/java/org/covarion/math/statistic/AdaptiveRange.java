package org.covarion.math.statistic;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Sample;
import org.covarion.math.law.NormalScore;

/**
 * What Haq and Khoo's (2019) adaptive charts take in: the normal score y of the {@link
 * MovingRange}, and an estimate of how far its mean has shifted. That is |E|/(1 − 0.9^i), where E
 * is an EWMA of the i scores so far, from 0 and with weight 0.1.
 */
public final class AdaptiveRange {
  private static final double WEIGHT = 0.1;

  private final MovingRange range;
  private final NormalScore score;
  private final Cell average;
  private final Cell totalWeight;

  /** Begins with no row, given the normal score of χ² on p. */
  public AdaptiveRange(Memory memory, int p, NormalScore score) {
    this.score = score;
    range = new MovingRange(memory, p);
    average = memory.cell("shift", 0);
    totalWeight = memory.cell("weight of shift", 0);
  }

  /** Takes the next individual, and returns y. The first gives NaN. */
  public double next(Sample sample) {
    double squares = range.next(sample);
    if (Double.isNaN(squares)) {
      return squares;
    }
    double y = score.of(squares);
    average.set(WEIGHT * y + (1 - WEIGHT) * average.get());
    totalWeight.set(WEIGHT + (1 - WEIGHT) * totalWeight.get());
    return y;
  }

  /** The estimate of the shift, with the latest score in it. */
  public double shift() {
    return Math.abs(average.get()) / totalWeight.get();
  }
}
