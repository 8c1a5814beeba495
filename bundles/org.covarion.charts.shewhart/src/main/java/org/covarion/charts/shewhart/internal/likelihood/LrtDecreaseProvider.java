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
 * The one-sided likelihood ratio for Σ ≤ Σ0: T = n·Σ(d − 1 − ln d), over those eigenvalues d of the
 * whitened scatter divided by n that are below 1. It is infinite for a singular subgroup.
 *
 * <p>Source: Yen, Shiau and Yeh (2012), as described in Ebadi et al., section 3. The formula
 * mirrors equation 2.3 of Yen and Shiau (2010).
 */
@Component(service = ChartProvider.class)
public final class LrtDecreaseProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "lrt-decrease",
        "shewhart",
        "Likelihood ratio for decreases",
        "Signals when the spread has shrunk in any direction. Use it to confirm an improvement,"
            + " or to catch a gauge that has stuck.",
        Provenance.RECONSTRUCTED,
        "Yen, Shiau and Yeh (2012), as described in Ebadi et al., section 3");
  }

  @Override
  public Traits traits(Settings settings) {
    return OneSidedRatio.traits(Change.SPREAD_DECREASE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return Blueprint.of(
        ChartComponent.upper("T"),
        memory -> (sample, out) -> out.put(0, OneSidedRatio.decrease(sample)));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "Quadrature of the joint density of the eigenvalues",
            "lrt-decrease",
            2,
            5,
            22.3,
            376.43,
            0.01));
  }
}
