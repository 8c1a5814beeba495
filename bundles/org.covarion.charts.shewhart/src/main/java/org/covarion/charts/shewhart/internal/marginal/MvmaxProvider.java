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
 * The largest standardised mean beside the largest sample variance, which is taken about the
 * subgroup's own mean. The source is bivariate.
 *
 * <p>Source: Machado, Costa and Marins (2009), as described by Ebadi et al. (2021), section 5.
 */
@Component(service = ChartProvider.class)
public final class MvmaxProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public MvmaxProvider() {
    super(
        new Description(
            "mvmax",
            "shewhart",
            "Largest mean and variance",
            "Watches every variable's mean and variance in two plots, which share the false alarms"
                + " equally.",
            Provenance.RECONSTRUCTED,
            "Machado et al. (2009), as described by Ebadi et al. (2021), section 5"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE)
            .needing(Sizes.atLeast(2))
            .memoryless());
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return LargestOverVariables.besideMeans("largest variance", Marginals::variance);
  }
}
