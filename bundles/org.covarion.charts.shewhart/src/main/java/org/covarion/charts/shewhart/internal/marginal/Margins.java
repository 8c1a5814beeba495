package org.covarion.charts.shewhart.internal.marginal;

import java.util.stream.IntStream;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.model.Baseline;
import org.covarion.math.law.Laws;

/** Statistics of one standardised variable z within a subgroup, and the largest over variables. */
final class Margins {
  /** The law of |Z| for a standard normal Z. */
  static final Law ABSOLUTE_NORMAL = Laws.root(Laws.chiSquared(1));

  /** A statistic of one variable, which is never negative. */
  @FunctionalInterface
  interface Statistic {
    double of(Sample sample, int variable);
  }

  private Margins() {}

  /** Returns √n·|z̄|. */
  static double shift(Sample sample, int variable) {
    return Math.sqrt(sample.size()) * Math.abs(sample.standardizedMean()[variable]);
  }

  /** Returns Σ(z − z̄)²/(n − 1). */
  static double variance(Sample sample, int variable) {
    double mean = sample.standardizedMean()[variable];
    double sum = 0;
    for (int j = 0; j < sample.size(); j++) {
      double deviation = sample.standardized(j)[variable] - mean;
      sum += deviation * deviation;
    }
    return sum / (sample.size() - 1);
  }

  /** Returns max z − min z. */
  static double range(Sample sample, int variable) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < sample.size(); j++) {
      double z = sample.standardized(j)[variable];
      least = Math.min(least, z);
      most = Math.max(most, z);
    }
    return most - least;
  }

  /** Returns the largest value of a statistic over the variables. */
  static double largest(Sample sample, Statistic statistic) {
    double largest = 0;
    for (int k = 0; k < sample.dimension(); k++) {
      largest = Math.max(largest, statistic.of(sample, k));
    }
    return largest;
  }

  /** Returns the law of a variance on so many degrees of freedom, in units of the true variance. */
  static Law varianceLaw(int freedom) {
    return Laws.scaled(Laws.chiSquared(freedom), 1.0 / freedom);
  }

  /** Returns the law of the largest over the variables, as it is if they are uncorrelated. */
  static Law largestLaw(Setup setup, Law ofOne) {
    return Laws.ranked(ofOne, 1, setup.dimension());
  }

  /** Returns an upper component, which gets the law only if the variables are uncorrelated. */
  static ChartComponent component(String name, Setup setup, Law ifUncorrelated) {
    ChartComponent component = ChartComponent.upper(name);
    return isUncorrelated(setup.baseline()) ? component.withLaw(ifUncorrelated) : component;
  }

  private static boolean isUncorrelated(Baseline baseline) {
    return IntStream.range(0, baseline.dimension())
        .allMatch(k -> IntStream.range(0, k).allMatch(l -> baseline.correlation(k, l) == 0));
  }
}
