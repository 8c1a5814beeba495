package org.covarion.rules.internal.runs;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.InnerChart;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.RuleProvider;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.linear.Whitening;
import org.covarion.rules.internal.KeptRows;
import org.covarion.rules.internal.Scale;
import org.covarion.rules.internal.WrappedChart;
import org.osgi.service.component.annotations.Component;

/**
 * Gives the chart the last w individuals as a subgroup, from the w-th on. Neighbouring subgroups
 * share all but one row, so the limits of separate subgroups do not apply. A step costs what a
 * subgroup of w does.
 *
 * <p>Source: Ajadi and Zwetsloot (2020), as described by Ebadi et al. (2021), section 7.
 */
@Component(service = RuleProvider.class)
public final class OverlappingProvider implements RuleProvider {
  private static final Parameter<Integer> WINDOW =
      Parameter.derived(
          "window",
          "How many of the latest rows make the subgroup",
          new Domain.Whole(Range.closed(2, 10_000)),
          "10, or twice the least subgroup that the chart allows if that is more");

  @Override
  public Description description() {
    return new Description(
        "overlapping",
        "rules",
        "Overlapping subgroups",
        "Lets a chart for subgroups run on individuals, by giving it a moving window of the latest"
            + " rows.",
        Provenance.RECONSTRUCTED,
        "Ajadi and Zwetsloot (2020), as described by Ebadi et al. (2021), section 7");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WINDOW);
  }

  @Override
  public Traits traits(Settings settings, Traits chart) {
    return chart.remembering().needing(Sizes.INDIVIDUALS).reading(Input.ROWS);
  }

  @Override
  public Blueprint prepare(Setup setup, InnerChart chart) {
    int window =
        setup.get(WINDOW, Math.max(10, 2 * chart.traits().sizes().least(setup.dimension())));
    Scale scale = new Scale(setup, chart, window);
    Whitening whitening = new Whitening(setup.baseline());
    return Blueprint.of(
        scale.components().stream().map(ChartComponent::withoutLaws).toList(),
        memory -> new WindowChart(scale.start(memory), new KeptRows(memory, whitening), window));
  }

  private record WindowChart(WrappedChart wrapped, KeptRows rows, int window) implements Chart {
    @Override
    public void update(Sample sample, Readings out) {
      rows.keepLast(window - 1);
      rows.add(sample);
      if (rows.count() == window) {
        wrapped.read(rows.asSample());
        wrapped.putAll(out, 0);
      }
    }

    @Override
    public double limit(int component, double threshold) {
      return wrapped.limit(component, threshold);
    }
  }
}
