package org.covarion.rules.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.Numbers;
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
import org.covarion.api.chart.Sampling;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Bounds;
import org.covarion.math.linear.Whitening;
import org.covarion.rules.internal.KeptRows;
import org.covarion.rules.internal.Scale;
import org.covarion.rules.internal.WarningZone;
import org.covarion.rules.internal.WrappedChart;
import org.osgi.service.component.annotations.Component;

/**
 * Double sampling. A first sample of n signals beyond its limit, and passes inside the warning
 * limit. After a warning the rule asks for more items at once, and judges both parts together
 * against a limit of their own. In control the mean size is n + second·warning. Whatever sample
 * follows a warning is taken as its second part, and does not count towards the run length.
 *
 * <p>Source: Lee and Khoo (2018), as described by Ebadi et al. (2021), section 3.
 */
@Component(service = RuleProvider.class)
public final class DoubleSamplingProvider implements RuleProvider {
  private static final Parameter<Integer> SECOND =
      Parameter.derived(
          "second",
          "The size of the second part",
          new Domain.Whole(Bounds.SUBGROUP_SIZE),
          "twice n");
  private static final Parameter<Double> WARNING =
      Parameter.real("warning", "The chance of asking for it in control", Range.open(0, 1), 0.1);
  private static final Parameter<Double> SHARE =
      Parameter.real(
          "share", "The second stage's part of the false alarms", Range.open(0, 1), 0.75);

  @Override
  public Description description() {
    return new Description(
        "double-sampling",
        "rules",
        "Double sampling",
        "Asks for more items at once when a sample is suspicious, and then judges them all"
            + " together. Nearly the power of large samples at nearly the cost of small ones.",
        Provenance.RECONSTRUCTED,
        "Lee and Khoo (2018), as described by Ebadi et al. (2021), section 3");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SECOND, WARNING, SHARE);
  }

  @Override
  public Traits traits(Settings settings, Traits chart) {
    return chart.remembering().sampling(Sampling.STAGED).reading(Input.ROWS);
  }

  @Override
  public Blueprint prepare(Setup setup, InnerChart chart) {
    int n = setup.size();
    int second = setup.get(SECOND, 2 * n);
    int least = chart.traits().sizes().least(setup.dimension());
    if (second < least) {
      throw setup.error("second is " + second, "the chart needs at least " + least);
    }
    double share = setup.get(SHARE);
    double warning = setup.get(WARNING);
    if (warning * setup.arl0() < 2) {
      throw setup.error(
          "warning is "
              + Numbers.exact(warning)
              + ", so second samples would be as rare as false alarms",
          "choose at least " + Numbers.rounded(2.01 / setup.arl0(), 3));
    }
    Scale first = new Scale(setup, chart, n);
    Scale both = new Scale(setup, chart, n + second);
    WarningZone zone = first.zone(warning);
    Whitening whitening = new Whitening(setup.baseline());
    List<ChartComponent> components = new ArrayList<>();
    first
        .components()
        .forEach(c -> components.add(c.withoutLaws().withShare(c.share() * (1 - share))));
    both.components()
        .forEach(
            c ->
                components.add(
                    c.withoutLaws(c.name() + ", both parts").withShare(c.share() * share)));
    int offset = first.components().size();
    return Blueprint.of(
        components,
        memory ->
            new StagedChart(
                first.start(memory),
                both.start(memory),
                offset,
                zone,
                second,
                new KeptRows(memory, whitening)));
  }

  /** Rows are kept just while a second part is awaited. */
  private record StagedChart(
      WrappedChart first,
      WrappedChart both,
      int offset,
      WarningZone zone,
      int second,
      KeptRows kept)
      implements Chart {
    @Override
    public void update(Sample sample, Readings out) {
      if (kept.count() > 0) {
        kept.add(sample);
        both.read(kept.asSample());
        both.putAll(out, offset);
        kept.keepLast(0);
      } else if (first.read(sample, out)) {
        first.putAll(out, 0);
        if (zone.holds(first)) {
          kept.add(sample);
          out.request(second, 0);
        }
      }
    }

    @Override
    public double limit(int component, double threshold) {
      return component < offset
          ? first.limit(component, threshold)
          : both.limit(component - offset, threshold);
    }
  }
}
