package org.covarion.charts.nonparametric.internal.spread;

import java.util.function.ToDoubleFunction;
import org.covarion.api.Parameter;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Marginals;
import org.covarion.math.statistic.OrderStatistics;

/**
 * The largest spread of a standardised variable within a subgroup, in O(pn·log n). Each measure is
 * scaled to tend to 1 for a long normal subgroup. Quantiles are interpolated between order
 * statistics, at position (n − 1)q from the least. For one thread.
 */
final class LargestSpread implements ToDoubleFunction<Sample> {
  static final Parameter<Measure> MEASURE =
      Parameter.choice(
          "spread",
          "The measure of spread; iqr and mad can fall to 0 on a coarse gauge",
          Measure.MEAN_DEVIATION);

  static final Traits TRAITS = Traits.detecting(Change.SPREAD_INCREASE).needing(Sizes.atLeast(4));

  private static final double NORMAL_QUARTILE = 0.6744897501960817;
  private static final double NORMAL_MEAN_DEVIATION = Math.sqrt(2 / Math.PI);

  private final Measure measure;
  private double[] values = {};

  enum Measure {
    /** The mean distance from the median. */
    MEAN_DEVIATION,
    /** The median distance from the median. */
    MAD,
    /** The interquartile range. */
    IQR,
    /** The standard deviation. */
    SD
  }

  LargestSpread(Measure measure) {
    this.measure = measure;
  }

  @Override
  public double applyAsDouble(Sample sample) {
    if (values.length < sample.size()) {
      values = new double[sample.size()];
    }
    double largest = 0;
    for (int k = 0; k < sample.dimension(); k++) {
      largest = Math.max(largest, spread(sample, k));
    }
    return largest;
  }

  private double spread(Sample sample, int k) {
    int n = sample.size();
    return switch (measure) {
      case SD -> Math.sqrt(Marginals.variance(sample, k));
      case IQR -> {
        sort(sample, k);
        yield (quantile(0.75, n) - quantile(0.25, n)) / (2 * NORMAL_QUARTILE);
      }
      case MEAN_DEVIATION -> distances(sample, k) / n / NORMAL_MEAN_DEVIATION;
      case MAD -> {
        distances(sample, k);
        OrderStatistics.sort(values, n);
        yield quantile(0.5, n) / NORMAL_QUARTILE;
      }
    };
  }

  private void sort(Sample sample, int k) {
    for (int j = 0; j < sample.size(); j++) {
      values[j] = sample.standardized(j)[k];
    }
    OrderStatistics.sort(values, sample.size());
  }

  /** Sets the values to the distances from the median, and returns their sum. */
  private double distances(Sample sample, int k) {
    sort(sample, k);
    double median = quantile(0.5, sample.size());
    double sum = 0;
    for (int j = 0; j < sample.size(); j++) {
      values[j] = Math.abs(values[j] - median);
      sum += values[j];
    }
    return sum;
  }

  private double quantile(double level, int n) {
    double position = level * (n - 1);
    int below = (int) position;
    return values[below] + (position - below) * (values[below + 1] - values[below]);
  }
}
