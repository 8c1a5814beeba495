package org.covarion.charts.ewma.internal.scalar;

import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.covarion.math.law.NormalScore;
import org.covarion.math.statistic.BySize;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The largest absolute EWMA of 2p independent N(0, 1) scores: √n·ū_k, and the normal score of each
 * whitened variable's sum of squares about its mean.
 *
 * <p>After Niaki and Memar (2009), as described by Ebadi et al. (2021), section 5. Their chart is
 * bivariate, and whitening stands in for their way to take out the correlation.
 */
@Component(service = ChartProvider.class)
public final class MaxEwmaProvider extends AbstractChartProvider {
  private static final Parameter<Double> LAMBDA = Weights.lambda(0.2);

  /** Declares the chart. */
  public MaxEwmaProvider() {
    super(
        new Description(
            "max-ewma",
            "ewma",
            "Largest EWMA of means and variances",
            "Smooths the mean and the variance of each variable, once the correlations are taken"
                + " out, and plots the most extreme. A stand-in, not the authors' own chart.",
            Provenance.ADAPTED,
            "After Niaki and Memar (2009), as described by Ebadi et al. (2021), section 5"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.atLeast(2))
            .sizeFree()
            .invariant(Invariance.TRIANGULAR)
            .reading(Input.MOMENTS),
        LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    BySize<NormalScore> scores =
        new BySize<>(setup.size(), n -> new NormalScore(Laws.chiSquared(n - 1)));
    return LargestAverage.blueprint(
        2 * p,
        setup.get(LAMBDA),
        (sample, values) -> {
          for (int k = 0; k < p; k++) {
            values[k] = Math.sqrt(sample.size()) * sample.mean()[k];
            values[p + k] = scores.get(sample.size()).of(sample.scatter().matrix()[k * p + k]);
          }
        });
  }
}
