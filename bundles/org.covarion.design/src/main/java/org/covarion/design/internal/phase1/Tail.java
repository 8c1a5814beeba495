package org.covarion.design.internal.phase1;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The highest of many simulated values, and the limits that follow from them. */
final class Tail {
  /** Keeps a score that ties with its limit from signalling by rounding error. */
  private static final double MARGIN = 1e-7;

  private static final int MOST_FITTED = 30;

  private final double[] sorted;
  private final double chances;

  /** Takes the highest values out of so many. */
  Tail(DoubleStream highest, double chances) {
    sorted = highest.sorted().toArray();
    this.chances = chances;
  }

  /**
   * Returns the limit that a new value exceeds with a probability. It exceeds the r-th highest of R
   * with probability r/(R + 1). Beyond the highest, the tail is taken to be exponential.
   */
  double limit(double probability) {
    if (sorted.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double rank = Math.min(probability * (chances + 1), sorted.length);
    int whole = (int) rank;
    double limit =
        whole == 0
            ? highest(1) - meanExcess() * Math.log(rank)
            : highest(whole) + (rank - whole) * (highest(whole + 1) - highest(whole));
    return Double.isFinite(limit) ? limit + MARGIN * Math.abs(limit) : Double.POSITIVE_INFINITY;
  }

  /** Whether the highest value recurs, and more often than with this probability. */
  boolean endsInAtom(double probability) {
    return sorted.length > 1 && highest(1) == highest(2 + (int) (probability * (chances + 1)));
  }

  private double meanExcess() {
    int fitted = Math.max(1, Math.min(MOST_FITTED, sorted.length / 4));
    double sum = IntStream.rangeClosed(1, fitted).mapToDouble(this::highest).sum();
    return sum / fitted - highest(fitted + 1);
  }

  private double highest(int rank) {
    return sorted[Math.max(0, sorted.length - rank)];
  }
}
