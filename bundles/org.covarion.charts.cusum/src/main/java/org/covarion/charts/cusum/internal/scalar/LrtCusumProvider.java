package org.covarion.charts.cusum.internal.scalar;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Scatter;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.LikelihoodRatio;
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
public final class LrtCusumProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "lrt-cusum",
        "cusum",
        "CUSUM of the likelihood ratio",
        "Accumulates the two-sided likelihood ratio about the known mean. Sees lasting changes in"
            + " correlation as well as in spread.",
        Provenance.PUBLISHED,
        "Chang and Shin, equation 4.3");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Cusum.K, Cusum.HEAD_START);
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
        .needing(Sizes.FROM_DIMENSION)
        .invariant(Invariance.AFFINE)
        .reading(Input.MOMENTS);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    LikelihoodRatio ratio = new LikelihoodRatio(setup.dimension(), n);
    double k = Cusum.reference(setup, ratio.mean(n), ratio.deviation(n));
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
              out.put(
                  0,
                  cusum.add(sample.size() == n ? ratio.of(scatter) : rescaled(sample, ratio, n)));
            }
          };
        });
  }

  private static double rescaled(Sample sample, LikelihoodRatio planned, int n) {
    int m = sample.size();
    LikelihoodRatio own = new LikelihoodRatio(sample.dimension(), m);
    double score = (own.of(sample.scatterAboutTarget()) - own.mean(m)) / own.deviation(m);
    return planned.mean(n) + score * planned.deviation(n);
  }
}
