package org.covarion.charts.cusum.internal.scalar;

import org.covarion.api.Domain;
import org.covarion.api.Numbers;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Setup;

/**
 * The upper cumulative sum C = max(0, C + x − k), from a head start. Chang and Shin take the
 * maximum one step later, so their sum can be negative; the signals are the same.
 */
final class Cusum {
  static final Parameter<Double> K =
      Parameter.derived(
          "k",
          "Reference value taken off each sample; a larger one suits larger shifts",
          new Domain.Real(Range.above(0)),
          "the in-control mean plus a quarter of a standard deviation");

  static final Parameter<Double> HEAD_START =
      Parameter.real("head-start", "The sum's first value, in its own units", Range.atLeast(0), 0);

  private final double k;
  private final Cell sum;

  Cusum(Memory memory, double k, double headStart) {
    this.k = k;
    sum = memory.cell("sum", headStart);
  }

  /** Returns k for a statistic with this in-control mean and standard deviation. */
  static double reference(Setup setup, double mean, double deviation) {
    return setup.get(K, Double.parseDouble(Numbers.rounded(mean + deviation / 4, 6)));
  }

  double add(double x) {
    double next = Math.max(0, sum.get() + x - k);
    sum.set(next);
    return next;
  }
}
