package org.covarion.charts.shewhart.internal.likelihood;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * The one-sided likelihood ratio for Σ ≥ Σ0: T = n·Σ(d − 1 − ln d), over those eigenvalues d of the
 * whitened scatter divided by n that exceed 1.
 *
 * <p>Source: Yen and Shiau (2010), equation 2.3.
 */
@Component(service = ChartProvider.class)
public final class LrtIncreaseProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "lrt-increase",
        "shewhart",
        "Likelihood ratio for increases",
        "Signals when the spread has grown in any direction, as it does when a variance rises or"
            + " a correlation changes. Much quicker at that than the two-sided tests.",
        Provenance.PUBLISHED,
        "Yen and Shiau (2010), equation 2.3");
  }

  @Override
  public Traits traits(Settings settings) {
    return OneSidedRatio.traits(Change.SPREAD_INCREASE).preferred(50);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return Blueprint.of(
        ChartComponent.upper("T"),
        memory -> (sample, out) -> out.put(0, OneSidedRatio.increase(sample)));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    String source = "Yen and Shiau (2010), Table 1";
    return List.of(
        new ReferenceCase.Limit(source, "lrt-increase", 2, 5, 8.04116, 370.37, 0.71),
        new ReferenceCase.Limit(source, "lrt-increase", 3, 10, 8.99673, 100, 0.11),
        new ReferenceCase.Limit(source, "lrt-increase", 4, 25, 9.11189, 20, 0.01));
  }
}
