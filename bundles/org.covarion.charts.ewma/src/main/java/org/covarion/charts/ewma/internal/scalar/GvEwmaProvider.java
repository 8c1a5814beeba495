package org.covarion.charts.ewma.internal.scalar;

import org.apache.commons.math3.special.Gamma;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.BySize;
import org.covarion.math.statistic.Moments;
import org.covarion.math.statistic.Smoothed;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The EWMA of Y = √((n − 1)/2p)·ln(det S/det Σ0), with widening limits.
 *
 * <p>Source: Yeh, Lin and McGrath (2006), equations 26 and 27, where the previous Y is a misprint
 * for the previous average. They start it at 0; it starts here at the mean of Y, which for small n
 * is far below. Their Tables 1 and 2 do not fit these equations, and are not used.
 */
@Component(service = ChartProvider.class)
public final class GvEwmaProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public GvEwmaProvider() {
    super(
        new Description(
            "gv-ewma",
            "ewma",
            "EWMA of the generalized variance",
            "Smooths the logarithm of the generalized variance. Quick for a small, lasting change"
                + " in the overall spread, and blind to one that keeps the determinant.",
            Provenance.DEFINED,
            "Yeh, Lin and McGrath (2006), section 14"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.ABOVE_DIMENSION)
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER),
        Weights.LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int n = setup.size();
    double lambda = setup.get(Weights.LAMBDA);
    BySize<Moments> moments = new BySize<>(n, size -> moments(p, size - 1));
    Smoothed.Series input =
        Smoothed.unlessSingular(Smoothed.rescaled(n, moments, GvEwmaProvider::statistic));
    return Blueprint.of(
        ChartComponent.twoSided("G"),
        memory -> Smoothed.withWideningLimits(memory, lambda, moments.get(n).mean(), input));
  }

  private static double statistic(Sample sample) {
    int p = sample.dimension();
    double nu = sample.size() - 1;
    return Math.sqrt(nu / 2 / p) * (sample.scatter().logDeterminant() - p * Math.log(nu));
  }

  private static Moments moments(int p, double nu) {
    double mean = p * Math.log(2 / nu);
    double variance = 0;
    for (int j = 0; j < p; j++) {
      mean += Gamma.digamma((nu - j) / 2);
      variance += Gamma.trigamma((nu - j) / 2);
    }
    return new Moments(Math.sqrt(nu / 2 / p) * mean, Math.sqrt(nu / 2 / p * variance));
  }
}
