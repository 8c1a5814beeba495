package org.covarion.charts.shewhart.internal.likelihood;

import java.util.List;
import java.util.function.Function;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Scatter;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Limits;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.LikelihoodRatio;

/** What the two-sided likelihood-ratio charts share; they differ in the scatter and its divisor. */
final class TwoSidedRatio {
  static final Traits TRAITS =
      Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
          .needing(Sizes.ABOVE_DIMENSION)
          .memoryless()
          .invariant(Invariance.AFFINE)
          .reading(Input.SCATTER);

  private TwoSidedRatio() {}

  /** The textbook limit is the large-sample χ² on p(p + 1)/2 degrees of freedom. */
  static Blueprint blueprint(String name, int p, int divisor, Function<Sample, Scatter> scatter) {
    LikelihoodRatio ratio = new LikelihoodRatio(p, divisor);
    Law asymptotic = Laws.chiSquared(p * (p + 1) / 2.0);
    return Blueprint.of(
            ChartComponent.upper(name),
            memory -> (sample, out) -> out.put(0, ratio.of(scatter.apply(sample))))
        .withTextbook(
            "large-sample chi-squared",
            alpha -> List.of(Limits.upper(asymptotic.upperQuantile(alpha))));
  }
}
