package org.covarion.charts.shewhart.internal.marginal;

import org.covarion.api.Domain;
import org.covarion.api.Numbers;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;

/**
 * What MVMAX and MRMAX share: the statistic max_k max(√n·|z̄_k|, c·s_k), for a measure s of spread
 * within the subgroup. By default c makes one variable's mean and spread pass the limit equally
 * often. That splits the false alarms of the whole chart equally if the variables are uncorrelated,
 * and roughly so otherwise.
 */
final class MeanAndSpread {
  static final Parameter<Double> WEIGHT =
      Parameter.derived(
          "c",
          "Weight of the spread against the mean",
          new Domain.Real(Range.above(0)),
          "such that both give false alarms about equally often");

  static final Traits TRAITS =
      Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE).needing(Sizes.atLeast(2)).memoryless();

  /** The default weight is rounded to so many digits, so that users can type it back. */
  private static final int DIGITS = 4;

  private MeanAndSpread() {}

  /** Prepares the chart for a measure of spread, which has this law in control. */
  static Blueprint prepare(String name, Setup setup, Margins.Statistic spread, Law law) {
    double chance = 1 / (2 * setup.arl0() * setup.dimension());
    double balanced = Margins.ABSOLUTE_NORMAL.upperQuantile(chance) / law.upperQuantile(chance);
    double c = setup.get(WEIGHT, Double.valueOf(Numbers.rounded(balanced, DIGITS)));
    Margins.Statistic both =
        (sample, k) -> Math.max(Margins.shift(sample, k), c * spread.of(sample, k));
    return Blueprint.of(
        ChartComponent.upper(name),
        memory -> (sample, out) -> out.put(0, Margins.largest(sample, both)));
  }
}
