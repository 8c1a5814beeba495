package org.covarion.charts.cusum.internal.multiple;

import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.cusum.internal.Allowance;
import org.covarion.math.statistic.Marginals;
import org.osgi.service.component.annotations.Component;

/**
 * The largest of the upper and lower CUSUMs of each variable's standardised mean √n·z̄_k.
 *
 * <p>Source: Woodall and Ncube (1985), as in Yeh, Lin and McGrath (2006), section 7.
 */
@Component(service = ChartProvider.class)
public final class MultipleCusumProvider extends AbstractChartProvider {
  private static final Parameter<Double> K = Allowance.of(0.5);

  /** Declares the chart. */
  public MultipleCusumProvider() {
    super(
        new Description(
            "multiple-cusum",
            "cusum",
            "Multiple CUSUM",
            "The ordinary two-sided CUSUM of each variable's mean, with one limit for them all.",
            Provenance.DEFINED,
            "Woodall and Ncube (1985), as in Yeh, Lin and McGrath (2006), section 7"),
        Traits.detecting(Change.MEAN).sizeFree().reading(Input.MEAN),
        K);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return LargestSum.twoSided(
        setup,
        setup.get(K),
        (sample, values) -> {
          for (int k = 0; k < values.length; k++) {
            values[k] = Marginals.meanScore(sample, k);
          }
        });
  }
}
