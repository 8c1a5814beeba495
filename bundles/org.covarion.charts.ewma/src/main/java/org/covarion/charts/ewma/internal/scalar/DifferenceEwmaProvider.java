package org.covarion.charts.ewma.internal.scalar;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.MovingRange;
import org.covarion.math.statistic.Smoothed;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The trace of Z = λdd′ + (1 − λ)Z, from I, where d is the difference of successive whitened
 * individuals over √2. That is the EWMA of the {@link MovingRange}, from p.
 *
 * <p>A stand-in for the chart of Alfaro and Ortega (2019), of which Ebadi et al. (2021, section 4)
 * give only the aim.
 */
@Component(service = ChartProvider.class)
public final class DifferenceEwmaProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public DifferenceEwmaProvider() {
    super(
        new Description(
            "difference-ewma",
            "ewma",
            "EWMA of successive differences",
            "Smooths the squared distance between successive individuals, so that a step in the"
                + " mean touches only one term. A stand-in, not the authors' own chart.",
            Provenance.ADAPTED,
            "After Alfaro and Ortega (2019), as described by Ebadi et al. (2021), section 4"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.INDIVIDUALS)
            .invariant(Invariance.AFFINE),
        Weights.LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA);
    return Blueprint.of(
        ChartComponent.twoSided("trace"),
        memory -> {
          MovingRange range = new MovingRange(memory, p);
          return Smoothed.withConstantLimits(
              memory, lambda, p, (sample, out) -> range.next(sample));
        });
  }
}
