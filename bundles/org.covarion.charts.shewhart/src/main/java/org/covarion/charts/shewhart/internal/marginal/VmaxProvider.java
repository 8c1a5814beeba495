package org.covarion.charts.shewhart.internal.marginal;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Marginals;
import org.osgi.service.component.annotations.Component;

/**
 * VMAX = max (1/n)Σz_k², the largest mean square of a standardised variable about its target.
 *
 * <p>Source: Costa and Machado (2009), as in Ebadi et al. (2021), equation 7.
 */
@Component(service = ChartProvider.class)
public final class VmaxProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public VmaxProvider() {
    super(
        new Description(
            "vmax",
            "shewhart",
            "Largest variance",
            "The largest variance of any variable about its target, relative to its usual one."
                + " Quick when a single variance rises; a shift of a mean also sets it off.",
            Provenance.DEFINED,
            "Costa and Machado (2009), as in Ebadi et al. (2021), equation 7"),
        Traits.detecting(Change.SPREAD_INCREASE).memoryless());
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return LargestOverVariables.alone("VMAX", Marginals::meanSquare);
  }
}
