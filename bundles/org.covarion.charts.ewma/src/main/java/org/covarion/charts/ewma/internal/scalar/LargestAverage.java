package org.covarion.charts.ewma.internal.scalar;

import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.charts.ewma.internal.mean.MovingMean;
import org.covarion.math.linear.Vectors;
import org.covarion.math.statistic.Statistics;

/** The largest absolute value of the EWMAs of several scores, each from 0. */
final class LargestAverage {
  private LargestAverage() {}

  static Blueprint blueprint(int count, double lambda, Statistics scores) {
    return Blueprint.of(
        ChartComponent.upper("largest EWMA"),
        memory -> {
          MovingMean average = new MovingMean(memory, count, lambda, false);
          double[] values = new double[count];
          return (sample, out) -> {
            scores.compute(sample, values);
            average.add(1, values);
            out.put(0, Vectors.largestMagnitude(average.values()));
          };
        });
  }
}
