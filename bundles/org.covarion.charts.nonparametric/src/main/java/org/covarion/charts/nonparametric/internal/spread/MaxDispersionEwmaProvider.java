package org.covarion.charts.nonparametric.internal.spread;

import java.util.function.ToDoubleFunction;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.math.statistic.BySize;
import org.covarion.math.statistic.Moments;
import org.covarion.math.statistic.Smoothed;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The EWMA of the {@linkplain LargestSpread largest robust spread}, from its in-control mean. The
 * source is bivariate.
 *
 * <p>Source: Osei-Aning and Abbasi (2020), as described by Ebadi et al. (2021), section 3.
 */
@Component(service = ChartProvider.class)
public final class MaxDispersionEwmaProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public MaxDispersionEwmaProvider() {
    super(
        new Description(
            "max-dispersion-ewma",
            "nonparametric",
            "EWMA of the largest robust spread",
            "Smooths the largest robust spread, for a small, lasting rise in any one variable. Its"
                + " limits still depend on the law of the data.",
            Provenance.RECONSTRUCTED,
            "Osei-Aning and Abbasi (2020), as described by Ebadi et al. (2021), section 3"),
        LargestSpread.TRAITS,
        Weights.LAMBDA_BELOW_ONE,
        LargestSpread.MEASURE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    double lambda = setup.get(Weights.LAMBDA_BELOW_ONE);
    LargestSpread.Measure measure = setup.get(LargestSpread.MEASURE);
    BySize<Moments> moments =
        new BySize<>(n, size -> Moments.simulated(setup, size, new LargestSpread(measure)));
    return Blueprint.of(
        ChartComponent.upper("EWMA of the largest spread"),
        memory -> {
          ToDoubleFunction<Sample> spread =
              Smoothed.rescaled(n, moments, new LargestSpread(measure));
          return Smoothed.withConstantLimits(
              memory, lambda, moments.get(n).mean(), (sample, out) -> spread.applyAsDouble(sample));
        });
  }
}
