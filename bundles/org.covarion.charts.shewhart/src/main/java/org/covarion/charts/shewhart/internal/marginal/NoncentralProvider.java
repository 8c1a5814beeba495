package org.covarion.charts.shewhart.internal.marginal;

import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Marginals;
import org.osgi.service.component.annotations.Component;

/**
 * The largest of T_k = Σ(z_k + ξ)², where ξ is d with the sign of z̄_k; that is Σz_k² + 2nd|z̄_k| +
 * nd². The source is bivariate, and may vary d with the agreement of the signs, which this does
 * not.
 *
 * <p>Source: Machado et al. (2009), as described by Ebadi et al. (2021), section 5.
 */
@Component(service = ChartProvider.class)
public final class NoncentralProvider extends AbstractChartProvider {
  private static final Parameter<Double> OFFSET =
      Parameter.real(
          "d",
          "Offset in standard deviations; a larger one favours shifts of the mean",
          Range.closed(0, 100),
          0.8);

  /** Declares the chart. */
  public NoncentralProvider() {
    super(
        new Description(
            "noncentral-chi2",
            "shewhart",
            "Non-central chi-squared",
            "One statistic for each variable that grows with both its mean and its variance,"
                + " charted at its largest.",
            Provenance.RECONSTRUCTED,
            "Machado et al. (2009), as described by Ebadi et al. (2021), section 5"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE).memoryless(),
        OFFSET);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double d = setup.get(OFFSET);
    return LargestOverVariables.alone(
        "T",
        (sample, k) ->
            sample.size()
                * (Marginals.meanSquare(sample, k)
                    + 2 * d * Math.abs(sample.standardizedMean()[k])
                    + d * d));
  }
}
