package org.covarion.charts.ewma.internal.scalar;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.ScaleScores;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The largest absolute EWMA of {@linkplain ScaleScores Hawkins' scale scores}.
 *
 * <p>Source: Hawkins (1991, 1993), as in Yeh, Lin and McGrath (2006), equation 13, which misprints
 * the previous score for the previous average.
 */
@Component(service = ChartProvider.class)
public final class HawkinsEwmaProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public HawkinsEwmaProvider() {
    super(
        new Description(
            "hawkins-ewma",
            "ewma",
            "Regression-adjusted scale EWMAs",
            "Smooths the size of what the other variables do not explain of each one. Good when one"
                + " variable gets noisier alone.",
            Provenance.DEFINED,
            "Hawkins (1991, 1993), as in Yeh, Lin and McGrath (2006), section 9"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE),
        Weights.LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return LargestAverage.blueprint(
        setup.dimension(), setup.get(Weights.LAMBDA), new ScaleScores(setup.baseline()));
  }
}
