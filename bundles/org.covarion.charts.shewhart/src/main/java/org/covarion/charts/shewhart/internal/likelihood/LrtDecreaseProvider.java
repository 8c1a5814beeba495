package org.covarion.charts.shewhart.internal.likelihood;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * The {@linkplain OneSidedRatios one-sided likelihood ratio} for Σ ≤ Σ0.
 *
 * <p>Source: Yen, Shiau and Yeh (2012), as described by Ebadi et al. (2021), section 3.
 */
@Component(service = ChartProvider.class)
public final class LrtDecreaseProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public LrtDecreaseProvider() {
    super(
        new Description(
            "lrt-decrease",
            "shewhart",
            "Likelihood ratio for decreases",
            "Signals when the spread has shrunk in any direction: an improvement, or a gauge that"
                + " has stuck.",
            Provenance.RECONSTRUCTED,
            "Yen, Shiau and Yeh (2012), as described by Ebadi et al. (2021), section 3"),
        OneSidedRatios.traits(Traits.detecting(Change.SPREAD_DECREASE)));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return Blueprint.of(
        ChartComponent.upper("T"),
        memory -> (sample, out) -> out.put(0, OneSidedRatios.decrease(sample)));
  }
}
