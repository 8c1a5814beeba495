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
import org.osgi.service.component.annotations.Component;

/**
 * MVMAX = max_k max(√n·|z̄_k|, c·v_k), where v_k is the sample variance of standardised variable k.
 * See {@link MeanAndSpread} for c. A step costs O(np²).
 *
 * <p>Source: Machado, Costa and Rahim (2009), described in Ebadi et al., section 5. The description
 * leaves the centre of v open. Here it is the subgroup's mean, so that the two parts are
 * independent.
 */
@Component(service = ChartProvider.class)
public final class MvmaxProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "mvmax",
        "shewhart",
        "MVMAX",
        "The largest of the variables' standardised means and weighted variances. One plot in"
            + " place of an X-bar and an S chart for each variable.",
        Provenance.RECONSTRUCTED,
        "Machado et al. (2009), as described in Ebadi et al., section 5");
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
    return MeanAndSpread.prepare(
        "MVMAX", setup, Margins::variance, Margins.varianceLaw(setup.size() - 1));
  }
}
