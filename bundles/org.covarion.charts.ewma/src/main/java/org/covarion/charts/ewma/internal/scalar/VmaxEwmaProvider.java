package org.covarion.charts.ewma.internal.scalar;

import java.util.function.ToDoubleFunction;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.BySize;
import org.covarion.math.statistic.Marginals;
import org.covarion.math.statistic.Moments;
import org.covarion.math.statistic.Smoothed;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The EWMA of VMAX, the largest mean square of a standardised variable, from its in-control mean.
 * The source is bivariate.
 *
 * <p>Source: Machado and Costa (2008), as described by Ebadi et al. (2021), section 3.
 */
@Component(service = ChartProvider.class)
public final class VmaxEwmaProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public VmaxEwmaProvider() {
    super(
        new Description(
            "vmax-ewma",
            "ewma",
            "EWMA of the largest variance",
            "Smooths the largest standardised variance about the target. Quick for a small, lasting"
                + " rise in any one variance.",
            Provenance.RECONSTRUCTED,
            "Machado and Costa (2008), as described by Ebadi et al. (2021), section 3"),
        Traits.detecting(Change.SPREAD_INCREASE),
        Weights.LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    double lambda = setup.get(Weights.LAMBDA);
    BySize<Moments> moments =
        new BySize<>(n, size -> Moments.simulated(setup, size, Marginals::largestMeanSquare));
    ToDoubleFunction<Sample> vmax = Smoothed.rescaled(n, moments, Marginals::largestMeanSquare);
    return Blueprint.of(
        ChartComponent.upper("EWMA of VMAX"),
        memory ->
            Smoothed.withConstantLimits(
                memory,
                lambda,
                moments.get(n).mean(),
                (sample, out) -> vmax.applyAsDouble(sample)));
  }
}
