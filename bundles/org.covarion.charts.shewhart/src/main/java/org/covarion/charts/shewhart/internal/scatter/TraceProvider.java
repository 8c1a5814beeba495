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
import org.covarion.api.chart.Law;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.shewhart.internal.WorkedExample;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * Hotelling's V = tr(Σ0⁻¹A), where A is the scatter about the subgroup's own mean. In control it is
 * χ² on (n − 1)p degrees of freedom.
 *
 * <p>Source: Chang and Shin, equation 2.1.
 */
@Component(service = ChartProvider.class)
public final class TraceProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public TraceProvider() {
    super(
        new Description(
            "trace",
            "shewhart",
            "Hotelling's V",
            "The total whitened scatter within a subgroup. Quick to see variances rise, works with"
                + " subgroups as small as 2, and is nearly blind to correlations.",
            Provenance.PUBLISHED,
            "Hotelling (1947), as in Chang and Shin, equation 2.1"),
        Traits.detecting(Change.SPREAD_INCREASE)
            .needing(Sizes.atLeast(2))
            .memoryless()
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER)
            .preferred(40));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(WorkedExample.of("trace", 10.1, 1e-9));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    Law law = Laws.chiSquared((setup.size() - 1.0) * setup.dimension());
    return Blueprint.of(
        ChartComponent.upper("V").withLaw(law),
        memory -> (sample, out) -> out.put(0, sample.scatter().trace()));
  }
}
