package org.covarion.api.chart;

/** What a chart reads of a sample. The simulator draws no more than that. */
public enum Input {
  /** The mean alone. */
  MEAN,
  /** The scatter about the subgroup's own mean, alone. */
  SCATTER,
  /** The mean and any scatter, but no single row. */
  MOMENTS,
  /** Anything. */
  ROWS;

  /** Returns the least input that serves both charts. */
  public Input and(Input other) {
    if (this == other) {
      return this;
    }
    return this == ROWS || other == ROWS ? ROWS : MOMENTS;
  }
}
