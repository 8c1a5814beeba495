package org.covarion.charts.shewhart.internal.twosample;

import java.util.List;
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
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Limits;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.PhaseOneSize;
import org.covarion.math.statistic.PooledScatter;
import org.osgi.service.component.annotations.Component;

/**
 * Box's M for the sample against Phase I, times his factor m = 1 − [1/ν0 + 1/ν − 1/(ν0 + ν)](2p² +
 * 3p − 1)/(6(p + 1)). The source calls that χ² on p(p + 1)/2 degrees of freedom, which gives the
 * textbook limit. It also draws a lower limit, which this does not: a small M only says that the
 * two agree well.
 *
 * <p>Source: Levinson, Holmes and Mergen (2002), as in Yeh, Lin and McGrath (2006), equation 5.
 */
@Component(service = ChartProvider.class)
public final class LevinsonProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public LevinsonProvider() {
    super(
        new Description(
            "levinson",
            "shewhart",
            "Two-sample test",
            "Tests whether the subgroup and Phase I have the same covariance matrix, allowing for"
                + " the size of both.",
            Provenance.DEFINED,
            "Levinson et al. (2002), as in Yeh, Lin and McGrath (2006), section 4"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .needing(Sizes.ABOVE_DIMENSION)
            .memoryless()
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER),
        PhaseOneSize.FREEDOM);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double nu = setup.size() - 1;
    double nu0 = PhaseOneSize.freedom(setup);
    double m = 1 - (1 / nu0 + 1 / nu - 1 / (nu0 + nu)) * (2.0 * p * p + 3 * p - 1) / (6 * (p + 1));
    return Blueprint.of(
            ChartComponent.upper("mM"),
            memory -> {
              PooledScatter pooled = new PooledScatter(p, nu0);
              return (sample, out) -> out.put(0, m * pooled.twoSampleRatio(sample));
            })
        .withTextbook(
            "large-sample chi-squared",
            alpha ->
                List.of(Limits.upper(Laws.chiSquared(p * (p + 1) / 2.0).upperQuantile(alpha))));
  }
}
