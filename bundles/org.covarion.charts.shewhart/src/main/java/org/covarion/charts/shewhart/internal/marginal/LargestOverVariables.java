package org.covarion.charts.shewhart.internal.marginal;

import java.util.List;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Sample;
import org.covarion.math.statistic.Marginals;

/** A statistic of one variable, charted at its largest over the variables. */
@FunctionalInterface
interface LargestOverVariables {
  /** Returns the statistic of variable k. */
  double of(Sample sample, int k);

  /** Returns the largest over all the variables. */
  default double of(Sample sample) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < sample.dimension(); k++) {
      largest = Math.max(largest, of(sample, k));
    }
    return largest;
  }

  /** Returns the chart of it alone. */
  static Blueprint alone(String name, LargestOverVariables statistic) {
    return Blueprint.of(
        ChartComponent.upper(name), memory -> (sample, out) -> out.put(0, statistic.of(sample)));
  }

  /**
   * Returns the chart of it beside the largest √n·|z̄_k|. The sources plot the larger of the two,
   * after a weight that makes them false-alarm equally often; two limits give the same signals, and
   * show the cause.
   */
  static Blueprint besideMeans(String name, LargestOverVariables statistic) {
    return Blueprint.of(
        List.of(ChartComponent.upper("largest mean"), ChartComponent.upper(name)),
        memory ->
            (sample, out) -> {
              out.put(0, Marginals.largestMeanScore(sample));
              out.put(1, statistic.of(sample));
            });
  }
}
