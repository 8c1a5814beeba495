package org.covarion.math.statistic;

import java.util.List;
import java.util.function.Function;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Setup;

/**
 * The chart of the largest of several statistics, each standardised by its steady-state moments.
 */
public final class LargestNorm {
  private LargestNorm() {}

  /**
   * Simulates the moments, and returns the blueprint.
   *
   * @param lambda the weight of the newest sample in the statistics
   */
  public static Blueprint blueprint(
      Setup setup, String name, int count, double lambda, Function<Memory, Statistics> factory) {
    List<Moments> moments = Moments.simulated(setup, setup.size(), count, lambda, factory);
    return Blueprint.of(
        ChartComponent.upper(name),
        memory -> {
          Statistics statistics = factory.apply(memory);
          double[] values = new double[count];
          return (sample, out) -> {
            statistics.compute(sample, values);
            double largest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < count; i++) {
              largest = Math.max(largest, moments.get(i).standardize(values[i]));
            }
            out.put(0, largest);
          };
        });
  }
}
