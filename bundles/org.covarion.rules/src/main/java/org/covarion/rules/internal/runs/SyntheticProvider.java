package org.covarion.rules.internal.runs;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.InnerChart;
import org.covarion.api.chart.RuleProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * The synthetic chart: one {@linkplain ShortRuns short conforming run length} signals.
 *
 * <p>Source: Ghute and Shirke (2008), as described by Ebadi et al. (2021), section 3.
 */
@Component(service = RuleProvider.class)
public final class SyntheticProvider implements RuleProvider {
  @Override
  public Description description() {
    return new Description(
        "synthetic",
        "rules",
        "Synthetic rule",
        "Narrows the limits, and signals when a sample beyond one of them comes soon after another,"
            + " or soon after the start. Quicker for moderate shifts.",
        Provenance.RECONSTRUCTED,
        "Ghute and Shirke (2008), as described by Ebadi et al. (2021), section 3");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ShortRuns.LENGTH);
  }

  @Override
  public Traits traits(Settings settings, Traits chart) {
    return chart.remembering();
  }

  @Override
  public Blueprint prepare(Setup setup, InnerChart chart) {
    return ShortRuns.blueprint(setup, chart, 1);
  }
}
