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
 * The group-runs chart: two {@linkplain ShortRuns short conforming run lengths} in a row signal.
 *
 * <p>Source: Gadre (2014), as described by Ebadi et al. (2021), section 3.
 */
@Component(service = RuleProvider.class)
public final class GroupRunsProvider implements RuleProvider {
  @Override
  public Description description() {
    return new Description(
        "group-runs",
        "rules",
        "Group runs",
        "Narrows the limits further than the synthetic rule, and signals at the third of three"
            + " samples beyond one of them that follow each other closely, or at one soon after the"
            + " start.",
        Provenance.RECONSTRUCTED,
        "Gadre (2014), as described by Ebadi et al. (2021), section 3");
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
    return ShortRuns.blueprint(setup, chart, 2);
  }
}
