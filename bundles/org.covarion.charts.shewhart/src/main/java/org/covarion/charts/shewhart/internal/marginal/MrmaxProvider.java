package org.covarion.charts.shewhart.internal.marginal;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Marginals;
import org.osgi.service.component.annotations.Component;

/**
 * The largest standardised mean beside the largest standardised range.
 *
 * <p>Source: Costa and Machado (2011), as described by Ebadi et al. (2021), section 5.
 */
@Component(service = ChartProvider.class)
public final class MrmaxProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public MrmaxProvider() {
    super(
        new Description(
            "mrmax",
            "shewhart",
            "Largest mean and range",
            "Watches every variable's mean and range in two plots: the multivariate form of the"
                + " usual pair of charts.",
            Provenance.RECONSTRUCTED,
            "Costa and Machado (2011), as described by Ebadi et al. (2021), section 5"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE)
            .needing(Sizes.atLeast(2))
            .memoryless());
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return LargestOverVariables.besideMeans("largest range", Marginals::range);
  }
}
