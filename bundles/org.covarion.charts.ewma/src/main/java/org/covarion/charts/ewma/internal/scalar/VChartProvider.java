package org.covarion.charts.ewma.internal.scalar;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.DeterminantScore;
import org.covarion.math.statistic.Smoothed;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The EWMA of v − ½, from 0 and with widening limits, where v is the probability integral of det
 * S/det S0 over both the subgroup and Phase I. With a typed baseline, Σ0 takes the place of S0. A
 * singular subgroup has v = 0.
 *
 * <p>Source: Yeh, Lin, Zhou and Venkataramani (2003), as in Yeh, Lin and McGrath (2006), equations
 * 14 to 16.
 */
@Component(service = ChartProvider.class)
public final class VChartProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public VChartProvider() {
    super(
        new Description(
            "v-chart",
            "ewma",
            "V chart",
            "Smooths the generalized variance as a probability, so that no single wild subgroup can"
                + " set it off.",
            Provenance.DEFINED,
            "Yeh et al. (2003), as in Yeh, Lin and McGrath (2006), section 10"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.ABOVE_DIMENSION)
            .sizeFree()
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER),
        Weights.LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double lambda = setup.get(Weights.LAMBDA);
    DeterminantScore score = DeterminantScore.overPhaseOne(setup);
    return Blueprint.of(
        ChartComponent.twoSided("J"),
        memory ->
            Smoothed.withWideningLimits(
                memory, lambda, 0, (sample, out) -> Laws.NORMAL.below(score.of(sample)) - 0.5));
  }
}
