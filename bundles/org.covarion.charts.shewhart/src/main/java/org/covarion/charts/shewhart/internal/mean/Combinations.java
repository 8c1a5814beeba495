package org.covarion.charts.shewhart.internal.mean;

import java.util.List;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Sample;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;

/** Charts of linear combinations of the standardised mean, each of which is N(0, 1) in control. */
final class Combinations {
  private Combinations() {}

  /** Takes the weights of each combination, scaled so that it has variance 1 on a single row. */
  static Blueprint blueprint(List<String> names, double[][] weights) {
    return Blueprint.of(
        names.stream().map(name -> ChartComponent.twoSided(name).withLaw(Laws.NORMAL)).toList(),
        memory ->
            (sample, out) -> {
              for (int i = 0; i < weights.length; i++) {
                out.put(i, score(weights[i], sample));
              }
            });
  }

  static double score(double[] weights, Sample sample) {
    return Math.sqrt(sample.size()) * Vectors.dot(weights, sample.standardizedMean());
  }
}
