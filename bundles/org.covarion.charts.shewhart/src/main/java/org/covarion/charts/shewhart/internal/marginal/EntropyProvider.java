package org.covarion.charts.shewhart.internal.marginal;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.Gamma;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.shewhart.internal.Textbooks;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Correlations;
import org.covarion.math.statistic.Marginals;
import org.osgi.service.component.annotations.Component;

/**
 * E = √((n − 1)/2p)·Σ ln(s_k²/σ_k²), the change in entropy if the correlations stay as they are.
 *
 * <p>Source: Guerrero-Cusumano (1995), as in Yeh, Lin and McGrath (2006), equations 1 to 3. Their
 * limits are the textbook ones, once both g and k are read as that same root.
 */
@Component(service = ChartProvider.class)
public final class EntropyProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public EntropyProvider() {
    super(
        new Description(
            "entropy",
            "shewhart",
            "Conditional entropy",
            "The sum of the logarithms of the variances, against their usual values. Sees all of"
                + " them rise or fall together, and is blind to correlations.",
            Provenance.DEFINED,
            "Guerrero-Cusumano (1995), as in Yeh, Lin and McGrath (2006), section 2"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.atLeast(2))
            .memoryless());
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double half = (setup.size() - 1) / 2.0;
    double root = Math.sqrt(half / p);
    double correlated =
        Math.pow(
                MatrixUtils.createRealMatrix(Correlations.of(setup.baseline())).getFrobeniusNorm(),
                2)
            - p;
    double mean = root * p * (Gamma.digamma(half) - Math.log(half));
    double deviation = root * Math.sqrt(p * Gamma.trigamma(half) + correlated / half);
    return Blueprint.of(
            ChartComponent.twoSided("E"),
            memory ->
                (sample, out) -> {
                  double sum = 0;
                  for (int k = 0; k < p; k++) {
                    sum += Math.log(Marginals.variance(sample, k));
                  }
                  out.put(0, root * sum);
                })
        .withTextbook(
            "normal", alpha -> List.of(Textbooks.twoSided(Laws.normal(mean, deviation), alpha)));
  }
}
