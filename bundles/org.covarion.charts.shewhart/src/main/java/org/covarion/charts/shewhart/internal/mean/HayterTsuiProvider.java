package org.covarion.charts.shewhart.internal.mean;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Marginals;
import org.osgi.service.component.annotations.Component;

/**
 * M = max √n·|z̄_k|, with its limit C found under the in-control correlations. The intervals x̄_k ±
 * Cσ_k/√n then hold together, and the chart signals when one of them misses its target.
 *
 * <p>Source: Hayter and Tsui (1994), as described by Chowdhury (2025), section 2.4.
 */
@Component(service = ChartProvider.class)
public final class HayterTsuiProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public HayterTsuiProvider() {
    super(
        new Description(
            "hayter-tsui",
            "shewhart",
            "Simultaneous intervals",
            "The largest distance of any variable's mean from its target, in standard errors. One"
                + " plot, however many variables there are.",
            Provenance.RECONSTRUCTED,
            "Hayter and Tsui (1994), as described by Chowdhury (2025), section 2.4"),
        Traits.detecting(Change.MEAN).memoryless().reading(Input.MEAN));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return Blueprint.of(
        ChartComponent.upper("M"),
        memory -> (sample, out) -> out.put(0, Marginals.largestMeanScore(sample)));
  }
}
