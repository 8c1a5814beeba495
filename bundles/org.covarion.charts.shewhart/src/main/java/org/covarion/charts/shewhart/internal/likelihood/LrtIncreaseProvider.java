package org.covarion.charts.shewhart.internal.likelihood;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * The {@linkplain OneSidedRatios one-sided likelihood ratio} for Σ ≥ Σ0.
 *
 * <p>Source: Yen and Shiau (2010), equation 2.3.
 */
@Component(service = ChartProvider.class)
public final class LrtIncreaseProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public LrtIncreaseProvider() {
    super(
        new Description(
            "lrt-increase",
            "shewhart",
            "Likelihood ratio for increases",
            "Signals when the spread has grown in any direction, as it does when a variance rises"
                + " or a correlation changes. Much quicker at that than the two-sided tests.",
            Provenance.PUBLISHED,
            "Yen and Shiau (2010), equation 2.3"),
        OneSidedRatios.traits(Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION))
            .preferred(50));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return Blueprint.of(
        ChartComponent.upper("T"),
        memory -> (sample, out) -> out.put(0, OneSidedRatios.increase(sample)));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "Yen and Shiau (2010), Table 1", "lrt-increase", 2, 5, 8.04116, 370.37, 0.71));
  }
}
