package org.covarion.charts.shewhart.internal.marginal;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * Hayter and Tsui's M = max √n·|z̄_k|, over the standardised variables. Its limit C allows for the
 * correlations, so the intervals x̄_k ± C·σ0k/√n hold together at just the stated level, and each
 * variable whose interval misses μ0k is a cause of the signal. A step costs O(p²).
 *
 * <p>Source: Hayter and Tsui (1994), described in Chowdhury (2025), section 2.4.
 */
@Component(service = ChartProvider.class)
public final class HayterTsuiProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "hayter-tsui",
        "shewhart",
        "Hayter-Tsui M",
        "The largest distance of a variable's mean from its target, in standard errors. One plot"
            + " for any number of variables; xbar-bonferroni shows the same test variable by"
            + " variable.",
        Provenance.RECONSTRUCTED,
        "Hayter and Tsui (1994), as described in Chowdhury (2025), section 2.4");
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.MEAN).memoryless().reading(Input.MEAN);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return Blueprint.of(
        Margins.component("M", setup, Margins.largestLaw(setup, Margins.ABSOLUTE_NORMAL)),
        memory -> (sample, out) -> out.put(0, Margins.largest(sample, Margins::shift)));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "Šidák's formula, 1/(1 − (2Φ(3) − 1)³)", "hayter-tsui", 3, 5, 3, 123.80, 0.005));
  }
}
