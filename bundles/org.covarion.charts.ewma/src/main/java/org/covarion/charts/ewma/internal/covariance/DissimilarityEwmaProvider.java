package org.covarion.charts.ewma.internal.covariance;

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
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Dissimilarity;
import org.covarion.math.statistic.MovingCovariance;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * MEWMD: the {@link Dissimilarity} of the {@link MovingCovariance} from I. The two have equal
 * weights; the source's weights are not confirmed. A step is O(p³).
 *
 * <p>Source: Huwang, Lin and Yu (2017), as described by Ebadi et al. (2021), section 4.
 */
@Component(service = ChartProvider.class)
public final class DissimilarityEwmaProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public DissimilarityEwmaProvider() {
    super(
        new Description(
            "dissimilarity-ewma",
            "ewma",
            "MEWMD",
            "The dissimilarity, from 0 to 1, between a moving covariance matrix and the usual one."
                + " It treats a rise and a fall by the same factor alike.",
            Provenance.RECONSTRUCTED,
            "Huwang et al. (2017), as described by Ebadi et al. (2021), section 4"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .invariant(Invariance.AFFINE)
            .reading(Input.MOMENTS),
        Weights.LAMBDA_BELOW_ONE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA_BELOW_ONE);
    return Blueprint.of(
        ChartComponent.upper("D"),
        memory -> {
          MovingCovariance covariance = new MovingCovariance(memory, p, lambda);
          Dissimilarity dissimilarity = new Dissimilarity(p);
          return (sample, out) -> out.put(0, dissimilarity.of(covariance.add(sample)));
        });
  }
}
