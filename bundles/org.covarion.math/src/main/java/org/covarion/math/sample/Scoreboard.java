package org.covarion.math.sample;

import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Side;
import org.covarion.api.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Holds what one chart puts out, and compares each score with its limits as it arrives. The monitor
 * and the simulator both judge by it, and a chart built around another reads the inner one from it.
 */
public final class Scoreboard implements Readings {
  private static final int STATISTIC = 0;
  private static final int LOWER_SCORE = 1;
  private static final int UPPER_SCORE = 2;
  private static final int LOWER_LIMIT = 3;
  private static final int UPPER_LIMIT = 4;
  private static final int WIDTH = 5;

  private final double[] cells;
  private boolean signal;
  private @Nullable String skipped;
  private @Nullable String approximated;
  private int requestedSize;
  private double requestedInterval;

  /** Makes a clear board with no limits. */
  public Scoreboard(int components) {
    cells = new double[components * WIDTH];
    for (int component = 0; component < components; component++) {
      setLimits(component, Limits.NONE);
    }
    clear();
  }

  /** Sets both limits of a component. */
  public void setLimits(int component, Limits limits) {
    setLimit(component, Side.LOWER, limits.lower());
    setLimit(component, Side.UPPER, limits.upper());
  }

  /** Sets one limit of a component. */
  public void setLimit(int component, Side side, double limit) {
    cells[component * WIDTH + (side == Side.LOWER ? LOWER_LIMIT : UPPER_LIMIT)] = limit;
  }

  /** Forgets everything but the limits, so that each component has a gap. */
  public void clear() {
    for (int at = 0; at < cells.length; at += WIDTH) {
      cells[at + STATISTIC] = Double.NaN;
      cells[at + LOWER_SCORE] = Double.NaN;
      cells[at + UPPER_SCORE] = Double.NaN;
    }
    signal = false;
    skipped = null;
    approximated = null;
    requestedSize = 0;
  }

  @Override
  public void put(int component, double statistic) {
    put(component, statistic, statistic, statistic);
  }

  @Override
  public void put(int component, double statistic, double score) {
    put(component, statistic, score, score);
  }

  @Override
  public void put(int component, double statistic, double lowerScore, double upperScore) {
    int at = component * WIDTH;
    cells[at + STATISTIC] = statistic;
    cells[at + LOWER_SCORE] = lowerScore;
    cells[at + UPPER_SCORE] = upperScore;
    // NaN fails every comparison, so the usual case needs no separate test of the scores.
    if (!(lowerScore >= cells[at + LOWER_LIMIT] && upperScore <= cells[at + UPPER_LIMIT])
        || Double.isNaN(statistic)) {
      if (Double.isNaN(statistic) || Double.isNaN(lowerScore) || Double.isNaN(upperScore)) {
        throw new ArithmeticException("Component " + (component + 1) + " is NaN");
      }
      signal = true;
    }
  }

  @Override
  public void skip(String reason) {
    skipped = reason;
  }

  @Override
  public void approximate(String reason) {
    approximated = reason;
  }

  @Override
  public void request(int size, double interval) {
    if (size < 1 || !(interval >= 0 && interval < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("Cannot take " + size + " rows after " + interval);
    }
    requestedSize = size;
    requestedInterval = interval;
  }

  /** Whether any score has been outside its limits since the board was cleared. */
  public boolean signals() {
    return signal;
  }

  /** Whether this component's scores are outside its limits. */
  public boolean signals(int component) {
    int at = component * WIDTH;
    return cells[at + LOWER_SCORE] < cells[at + LOWER_LIMIT]
        || cells[at + UPPER_SCORE] > cells[at + UPPER_LIMIT];
  }

  /** A component's statistic, or NaN if it has a gap. */
  public double statistic(int component) {
    return cells[component * WIDTH + STATISTIC];
  }

  /** A component's score on one side, or NaN if it has a gap. */
  public double score(int component, Side side) {
    return cells[component * WIDTH + (side == Side.LOWER ? LOWER_SCORE : UPPER_SCORE)];
  }

  /** Why the chart passed over the sample, if it did. */
  public @Nullable String skipped() {
    return skipped;
  }

  /** Why the chart's statistic is not exact, if it said so. */
  public @Nullable String approximated() {
    return approximated;
  }

  /** The size that the chart asked for next, or 0 if it made no request. */
  public int requestedSize() {
    return requestedSize;
  }

  /** The interval that goes with {@link #requestedSize}. */
  public double requestedInterval() {
    return requestedInterval;
  }
}
