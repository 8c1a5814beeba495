package org.covarion.charts.cusum.internal.multiple;

import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.cusum.internal.Allowance;
import org.covarion.math.statistic.ScaleScores;
import org.osgi.service.component.annotations.Component;

/**
 * The largest of the upper and lower CUSUMs of {@linkplain ScaleScores Hawkins' scale scores}.
 *
 * <p>Source: Hawkins (1991, 1993), as in Yeh, Lin and McGrath (2006), equations 8 to 10.
 */
@Component(service = ChartProvider.class)
public final class HawkinsCusumProvider extends AbstractChartProvider {
  private static final Parameter<Double> K = Allowance.of(0.25);

  /** Declares the chart. */
  public HawkinsCusumProvider() {
    super(
        new Description(
            "hawkins-cusum",
            "cusum",
            "Regression-adjusted scale CUSUMs",
            "Accumulates the size of what the other variables do not explain of each one. Good when"
                + " one variable gets noisier alone.",
            Provenance.DEFINED,
            "Hawkins (1991, 1993), as in Yeh, Lin and McGrath (2006), section 7"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE),
        K);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return LargestSum.twoSided(setup, setup.get(K), new ScaleScores(setup.baseline()));
  }
}
