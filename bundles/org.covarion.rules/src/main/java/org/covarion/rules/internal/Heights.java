package org.covarion.rules.internal;

import org.covarion.api.chart.Side;

/** A height is a score with its sign changed on the lower side, so that higher is always worse. */
public final class Heights {
  private Heights() {}

  /** Returns the height of a score. That of a gap is minus infinity. */
  public static double of(double score, Side side) {
    return Double.isNaN(score) ? Double.NEGATIVE_INFINITY : signed(score, side);
  }

  /** Returns the score of a height, or the other way round. */
  public static double signed(double value, Side side) {
    return side == Side.UPPER ? value : -value;
  }
}
