package org.covarion.charts.shewhart.internal.marginal;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * RMAX = max (max_j z_jk − min_j z_jk), the largest range of a standardised variable. The limit
 * depends on the correlations. A step costs O(np²).
 *
 * <p>Source: Costa and Machado (2011), as in Ebadi et al., section 3. That review prints raw
 * ranges, which cannot be compared across units.
 */
@Component(service = ChartProvider.class)
public final class RmaxProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "rmax",
        "shewhart",
        "RMAX",
        "The largest of the variables' ranges, each in its own standard deviations. The R chart"
            + " for several variables: easy to check by hand, and unmoved by the mean.",
        Provenance.DEFINED,
        "Costa and Machado (2011), as in Ebadi et al., section 3");
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE).needing(Sizes.atLeast(2)).memoryless();
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return Blueprint.of(
        Margins.component("RMAX", setup, Margins.largestLaw(setup, Laws.range(setup.size()))),
        memory -> (sample, out) -> out.put(0, Margins.largest(sample, Margins::range)));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "the table of the studentised range of 5, 4.603 at 0.01",
            "rmax",
            1,
            5,
            4.603,
            100,
            0.05));
  }
}
