package org.covarion.charts.shewhart.internal.mean;

import java.util.List;
import java.util.function.BiConsumer;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.math.law.Laws;

/** Charts of linear functions of the mean, each in its own standard errors. */
final class NormalScores {
  private NormalScores() {}

  /**
   * Returns a two-sided chart for each name.
   *
   * @param scores sets its second array from a whitened row, so that each entry is standard normal
   */
  static Blueprint of(List<String> names, BiConsumer<double[], double[]> scores) {
    return Blueprint.of(
        names.stream().map(name -> ChartComponent.twoSided(name).withLaw(Laws.NORMAL)).toList(),
        memory -> start(names.size(), scores));
  }

  /** The same, for the projections of the whitened mean on directions of unit length. */
  static Blueprint along(List<String> names, double[][] directions) {
    return of(
        names,
        (u, scores) -> {
          for (int k = 0; k < scores.length; k++) {
            scores[k] = project(u, directions[k]);
          }
        });
  }

  /** Returns the inner product of u with a direction. */
  static double project(double[] u, double[] direction) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += u[i] * direction[i];
    }
    return sum;
  }

  private static Chart start(int count, BiConsumer<double[], double[]> scores) {
    double[] values = new double[count];
    return (sample, out) -> {
      scores.accept(sample.mean(), values);
      double rootSize = Math.sqrt(sample.size());
      for (int k = 0; k < count; k++) {
        out.put(k, rootSize * values[k]);
      }
    };
  }
}
