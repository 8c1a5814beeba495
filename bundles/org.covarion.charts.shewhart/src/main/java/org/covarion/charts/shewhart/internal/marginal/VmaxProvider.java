package org.covarion.charts.shewhart.internal.marginal;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.LargestVariance;
import org.osgi.service.component.annotations.Component;

/**
 * VMAX = max Σ_j z_jk²/n, the largest mean square of a standardised variable about its target. Each
 * is χ² on n degrees of freedom over n, but the limit depends on the correlations. A step costs
 * O(np²).
 *
 * <p>Source: Costa and Machado (2009), equation 7 of Ebadi et al.
 */
@Component(service = ChartProvider.class)
public final class VmaxProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "vmax",
        "shewhart",
        "VMAX",
        "The largest of the variables' variances about their targets, each relative to its"
            + " baseline. Quick to see one variance rise, at any subgroup size. A shift of the"
            + " mean raises it too.",
        Provenance.DEFINED,
        "Costa and Machado (2009), as in Ebadi et al., equation 7");
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE).memoryless();
  }

  @Override
  public Blueprint prepare(Setup setup) {
    Law law = Margins.largestLaw(setup, Margins.varianceLaw(setup.size()));
    return Blueprint.of(
        Margins.component("VMAX", setup, law),
        memory -> (sample, out) -> out.put(0, LargestVariance.of(sample)));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "the table of χ² on 5 degrees of freedom, 18.386 at 0.0025",
            "vmax",
            2,
            5,
            18.386 / 5,
            200.25,
            0.05));
  }
}
