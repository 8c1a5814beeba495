package org.covarion.charts.cusum.internal.multiple;

import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.math.statistic.Statistics;

/** The largest of the sums C = max(0, C + x − k) of several scores, each from 0. */
final class LargestSum implements Chart {
  private final Statistics scores;
  private final double k;
  private final double[] values;
  private final double[] rising;
  private final double[] falling;

  /** With both sides, each score's negative has a sum too. */
  LargestSum(Memory memory, int count, boolean bothSides, double k, Statistics scores) {
    this.scores = scores;
    this.k = k;
    values = new double[count];
    rising = memory.array("rising", count);
    falling = memory.array("falling", bothSides ? count : 0);
  }

  /** Returns the chart of one score for each variable, on both sides. */
  static Blueprint twoSided(Setup setup, double k, Statistics scores) {
    int p = setup.dimension();
    return Blueprint.of(
        ChartComponent.upper("largest CUSUM"),
        memory -> new LargestSum(memory, p, true, k, scores));
  }

  @Override
  public void update(Sample sample, Readings out) {
    scores.compute(sample, values);
    out.put(0, Math.max(add(rising, 1), add(falling, -1)));
  }

  private double add(double[] sums, double sign) {
    double largest = 0;
    for (int i = 0; i < sums.length; i++) {
      sums[i] = Math.max(0, sums[i] + sign * values[i] - k);
      largest = Math.max(largest, sums[i]);
    }
    return largest;
  }
}
