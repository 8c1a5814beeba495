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
 * RMAX, the largest range of a standardised variable.
 *
 * <p>Source: Costa and Machado (2011), as in Ebadi et al. (2021), section 3. They print raw ranges,
 * which would depend on the units.
 */
@Component(service = ChartProvider.class)
public final class RmaxProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public RmaxProvider() {
    super(
        new Description(
            "rmax",
            "shewhart",
            "Largest range",
            "The largest range of any variable, in its standard deviations. The multivariate form"
                + " of the R chart.",
            Provenance.DEFINED,
            "Costa and Machado (2011), as in Ebadi et al. (2021), section 3"),
        Traits.detecting(Change.SPREAD_INCREASE).needing(Sizes.atLeast(2)).memoryless());
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return LargestOverVariables.alone("RMAX", Marginals::range);
  }
}
