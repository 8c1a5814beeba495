package org.covarion.charts.shewhart.internal.marginal;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * MRMAX = max_k max(√n·|z̄_k|, c·r_k), where r_k is the range of standardised variable k. See
 * {@link MeanAndSpread} for c. A step costs O(np²).
 *
 * <p>Source: Costa and Machado (2011), cited in Ebadi et al., section 5.
 */
@Component(service = ChartProvider.class)
public final class MrmaxProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "mrmax",
        "shewhart",
        "MRMAX",
        "The largest of the variables' standardised means and weighted ranges. One plot in place"
            + " of an X-bar and an R chart for each variable.",
        Provenance.RECONSTRUCTED,
        "Costa and Machado (2011), cited in Ebadi et al., section 5");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MeanAndSpread.WEIGHT);
  }

  @Override
  public Traits traits(Settings settings) {
    return MeanAndSpread.TRAITS;
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return MeanAndSpread.prepare("MRMAX", setup, Margins::range, Laws.range(setup.size()));
  }
}
