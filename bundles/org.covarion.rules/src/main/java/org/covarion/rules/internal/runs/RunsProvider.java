package org.covarion.rules.internal.runs;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.InnerChart;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.RuleProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.rules.internal.Scale;
import org.osgi.service.component.annotations.Component;

/**
 * Signals at a sample beyond the action limit, or at one beyond the warning limit that makes r of
 * the last s beyond it. Each statistic is plotted twice, once against each of its limits. There is
 * no head start.
 *
 * <p>Source: Costa and Machado (2013), as described by Ebadi et al. (2021), section 5.
 */
@Component(service = RuleProvider.class)
public final class RunsProvider implements RuleProvider {
  private static final Range COUNTS = Range.closed(2, 100);
  private static final Parameter<Integer> R =
      Parameter.whole("r", "How many samples must lie beyond the warning limit", COUNTS, 2);
  private static final Parameter<Integer> S =
      Parameter.derived("s", "Among how many of the latest", new Domain.Whole(COUNTS), "r + 1");
  private static final Parameter<Double> SHARE =
      Parameter.real(
          "share",
          "The warning limits' part of the false alarms; at 1 there are no action limits",
          Range.openClosed(0, 1),
          0.5);

  @Override
  public Description description() {
    return new Description(
        "runs",
        "rules",
        "Runs rule",
        "Adds warning limits inside the action limits, and also signals when r of the last s"
            + " samples lie beyond one of them.",
        Provenance.RECONSTRUCTED,
        "Costa and Machado (2013), as described by Ebadi et al. (2021), section 5");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(R, S, SHARE);
  }

  @Override
  public Traits traits(Settings settings, Traits chart) {
    return chart.remembering();
  }

  @Override
  public Blueprint prepare(Setup setup, InnerChart chart) {
    int r = setup.get(R);
    int s = setup.get(S, (int) Math.min(r + 1, COUNTS.high()));
    if (r > s) {
      throw setup.error("r is " + r + ", but s is only " + s, "choose an s of at least r");
    }
    double share = setup.get(SHARE);
    Scale scale = new Scale(setup, chart, setup.size());
    List<ChartComponent> components = new ArrayList<>();
    if (share < 1) {
      scale
          .components()
          .forEach(c -> components.add(c.withoutLaws().withShare(c.share() * (1 - share))));
    }
    for (ChartComponent c : scale.components()) {
      components.add(c.withoutLaws(c.name() + ", " + r + " of " + s).withShare(c.share() * share));
    }
    return Blueprint.of(
        components,
        memory -> new PatternChart(memory, scale, share < 1, part -> pattern(part, r, s)));
  }

  private static Pattern pattern(Memory memory, int r, int s) {
    Recent recent = new Recent(memory, s - 1, Double.NEGATIVE_INFINITY);
    return height -> {
      double completed = Math.min(height, recent.highest(r - 1));
      recent.add(height);
      return completed;
    };
  }
}
