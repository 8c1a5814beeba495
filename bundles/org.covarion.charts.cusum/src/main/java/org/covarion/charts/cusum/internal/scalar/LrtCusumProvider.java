package org.covarion.charts.cusum.internal.scalar;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Scatter;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.BySize;
import org.covarion.math.statistic.LikelihoodRatio;
import org.covarion.math.statistic.Moments;
import org.osgi.service.component.annotations.Component;

/**
 * The CUSUM of the likelihood ratio TV = tr A − n·ln det A + np·ln n − np, for the whitened scatter
 * A about μ0. A subgroup of another size is rescaled to the planned size's mean and variance, and a
 * singular one is passed over.
 *
 * <p>Source: Chang and Shin, equation 4.3. They define A about the subgroup's mean, but their table
 * is reproduced only with A about μ0.
 */
@Component(service = ChartProvider.class)
public final class LrtCusumProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public LrtCusumProvider() {
    super(
        new Description(
            "lrt-cusum",
            "cusum",
            "CUSUM of the likelihood ratio",
            "Accumulates the two-sided likelihood ratio about the known mean. Sees lasting changes"
                + " in correlation as well as in spread.",
            Provenance.PUBLISHED,
            "Chang and Shin, equation 4.3"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .needing(Sizes.FROM_DIMENSION)
            .invariant(Invariance.AFFINE)
            .reading(Input.MOMENTS),
        Cusum.K,
        Cusum.HEAD_START);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    BySize<LikelihoodRatio> ratios =
        new BySize<>(n, size -> new LikelihoodRatio(setup.dimension(), size));
    BySize<Moments> moments = new BySize<>(n, size -> ratios.get(size).moments(size));
    Moments planned = moments.get(n);
    double k = Cusum.reference(setup, planned.mean(), planned.deviation());
    double headStart = setup.get(Cusum.HEAD_START);
    return Blueprint.of(
        ChartComponent.upper("CUSUM of TV"),
        memory -> {
          Cusum cusum = new Cusum(memory, k, headStart);
          return (sample, out) -> {
            Scatter scatter = sample.scatterAboutTarget();
            if (scatter.isSingular()) {
              out.skip("the subgroup is singular");
            } else {
              double ratio = ratios.get(sample.size()).of(scatter);
              out.put(0, cusum.add(planned.equivalent(ratio, moments.get(sample.size()))));
            }
          };
        });
  }
}
