package org.covarion.charts.shewhart.internal.scatter;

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
import org.osgi.service.component.annotations.Component;

/**
 * The largest and the smallest eigenvalue of Σ0⁻¹S: the most and the least that the variance has
 * been multiplied by, in any direction.
 *
 * <p>Source: Roy's roots, as described by Yeh, Lin and McGrath (2006), section 15.
 */
@Component(service = ChartProvider.class)
public final class RoyProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public RoyProvider() {
    super(
        new Description(
            "roy",
            "shewhart",
            "Roy's eigenvalues",
            "The largest and the smallest factor by which the variance has changed in any"
                + " direction. Good when the change lies along a single direction.",
            Provenance.RECONSTRUCTED,
            "Roy's roots, as described by Yeh, Lin and McGrath (2006), section 15"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .needing(Sizes.ABOVE_DIMENSION)
            .memoryless()
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int nu = setup.size() - 1;
    return Blueprint.of(
        List.of(ChartComponent.upper("largest"), ChartComponent.lower("smallest")),
        memory ->
            (sample, out) -> {
              double[] eigenvalues = sample.scatter().eigenvalues();
              out.put(0, eigenvalues[0] / nu);
              out.put(1, eigenvalues[eigenvalues.length - 1] / nu);
            });
  }
}
