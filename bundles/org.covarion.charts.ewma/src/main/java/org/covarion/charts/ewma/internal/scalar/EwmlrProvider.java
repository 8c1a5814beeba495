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
import org.covarion.math.statistic.BySize;
import org.covarion.math.statistic.Moments;
import org.covarion.math.statistic.PhaseOneSize;
import org.covarion.math.statistic.PooledScatter;
import org.covarion.math.statistic.Smoothed;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The EWMA of the {@linkplain PooledScatter#twoSampleRatio two-sample likelihood ratio} of each
 * subgroup against Phase I.
 *
 * <p>Source: Yeh, Huwang and Wu (2004), as in Yeh, Lin and McGrath (2006), equation 17. There are
 * three departures. Phase I counts with its degrees of freedom, where they print kn − 1 beside a
 * pooled covariance. A constant is taken off, so that the ratio is 0 where the two agree. And the
 * average starts at its in-control mean: starting at the first ratio, as they do, gives the first
 * sample a false alarm far too often.
 */
@Component(service = ChartProvider.class)
public final class EwmlrProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public EwmlrProvider() {
    super(
        new Description(
            "ewmlr",
            "ewma",
            "EWMLR",
            "Smooths a likelihood-ratio test of each subgroup against Phase I. Sees every kind of"
                + " change in covariance, also one that keeps the determinant, and ignores the"
                + " mean.",
            Provenance.DEFINED,
            "Yeh, Huwang and Wu (2004), as in Yeh, Lin and McGrath (2006), section 11"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .needing(Sizes.ABOVE_DIMENSION)
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER),
        Weights.LAMBDA,
        PhaseOneSize.FREEDOM);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int n = setup.size();
    double lambda = setup.get(Weights.LAMBDA);
    double nu0 = PhaseOneSize.freedom(setup);
    BySize<Moments> moments =
        new BySize<>(
            n, size -> Moments.simulated(setup, size, new PooledScatter(p, nu0)::twoSampleRatio));
    return Blueprint.of(
        ChartComponent.upper("R"),
        memory ->
            Smoothed.withConstantLimits(
                memory,
                lambda,
                moments.get(n).mean(),
                Smoothed.unlessSingular(
                    Smoothed.rescaled(n, moments, new PooledScatter(p, nu0)::twoSampleRatio))));
  }
}
