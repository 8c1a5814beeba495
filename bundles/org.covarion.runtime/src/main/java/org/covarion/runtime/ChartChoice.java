package org.covarion.runtime;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.covarion.api.InputException;
import org.covarion.api.Origin;
import org.covarion.api.Spec;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.RuleProvider;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.PlannedChart;
import org.jspecify.annotations.Nullable;

/** An installed chart with checked settings, and perhaps a rule around it. Immutable. */
public final class ChartChoice {
  private final Configured<ChartProvider> chart;
  private final @Nullable Configured<RuleProvider> rule;
  private final Traits traits;

  private ChartChoice(
      Configured<ChartProvider> chart, @Nullable Configured<RuleProvider> rule, Traits traits) {
    this.chart = chart;
    this.rule = rule;
    this.traits = traits;
  }

  /**
   * Looks up a chart and checks its parameters.
   *
   * @throws InputException if it is not installed, or a parameter is wrong
   */
  public static ChartChoice of(Catalogue catalogue, Spec spec) {
    Configured<ChartProvider> chart = Configured.of(catalogue, Kind.CHART, spec);
    return new ChartChoice(chart, null, chart.call(ChartProvider::traits));
  }

  /** Looks up the chart and the rule of a plan. */
  public static ChartChoice of(Catalogue catalogue, PlannedChart planned) {
    ChartChoice bare = of(catalogue, planned.chart());
    return planned.rule().map(spec -> bare.under(catalogue, spec)).orElse(bare);
  }

  /**
   * Puts a rule around the chart, in place of any that it has.
   *
   * @throws InputException if the rule is not installed, or the chart has memory
   */
  public ChartChoice under(Catalogue catalogue, Spec spec) {
    Configured<RuleProvider> outer = Configured.of(catalogue, Kind.RULE, spec);
    Traits inner = chart.call(ChartProvider::traits);
    if (inner.hasMemory()) {
      throw new InputException(
          "rule " + spec.id(),
          id() + " has memory",
          "put the rule around a chart that judges each sample on its own, such as a Shewhart"
              + " chart");
    }
    return new ChartChoice(
        chart, outer, outer.call((provider, settings) -> provider.traits(settings, inner)));
  }

  /** The chart. */
  public Configured<ChartProvider> chart() {
    return chart;
  }

  /** The rule around it. */
  public Optional<Configured<RuleProvider>> rule() {
    return Optional.ofNullable(rule);
  }

  /** The chart's id. */
  public String id() {
    return chart.id();
  }

  /** A few words to head its plot. */
  public String title() {
    String title = chart.installed().description().title();
    return rule == null ? title : title + " (" + rule.installed().description().title() + ")";
  }

  /** The traits of the chart with its rule. */
  public Traits traits() {
    return traits;
  }

  /** The providers of the chart and of its rule. */
  public List<Installed<?>> providers() {
    return rule == null ? List.of(chart.installed()) : List.of(chart.installed(), rule.installed());
  }

  /** The bundles that they came from. */
  public List<Origin> origins() {
    return providers().stream().map(Installed::origin).distinct().toList();
  }

  /**
   * Checks that the providers are still installed.
   *
   * @throws ProviderException if one has left
   */
  public void checkPresent() {
    chart.installed().checkPresent();
    if (rule != null) {
      rule.installed().checkPresent();
    }
  }

  /** Lays a fault of the running chart at the door of its bundles. */
  public ProviderException blame(Throwable fault) {
    if (fault instanceof ProviderException blamed) {
      return blamed;
    }
    String bundles = origins().stream().map(Origin::toString).collect(Collectors.joining(" or "));
    return ProviderException.failed(id(), bundles, fault);
  }
}
