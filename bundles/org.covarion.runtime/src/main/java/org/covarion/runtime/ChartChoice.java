package org.covarion.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.covarion.api.InputException;
import org.covarion.api.Origin;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.InnerChart;
import org.covarion.api.chart.RuleProvider;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.Target;
import org.jspecify.annotations.Nullable;

/** An installed chart with checked settings, and perhaps a rule around it. Immutable. */
public final class ChartChoice {
  private final Installed<ChartProvider> chart;
  private final Settings settings;
  private final Traits chartTraits;
  private final @Nullable Rule rule;

  private record Rule(Installed<RuleProvider> installed, Settings settings, Traits traits) {}

  private ChartChoice(
      Installed<ChartProvider> chart, Settings settings, Traits chartTraits, @Nullable Rule rule) {
    this.chart = chart;
    this.settings = settings;
    this.chartTraits = chartTraits;
    this.rule = rule;
  }

  /**
   * Looks up a chart and checks its parameters.
   *
   * @throws InputException if it is not installed, or a parameter is wrong
   */
  public static ChartChoice of(Catalogue catalogue, Spec spec) {
    Installed<ChartProvider> chart = catalogue.get(Kind.CHART, spec.id());
    Settings settings = chart.call(provider -> Settings.of(provider, spec.arguments()));
    return new ChartChoice(chart, settings, chart.call(each -> each.traits(settings)), null);
  }

  /** Looks up the chart and the rule of a plan. */
  public static ChartChoice of(Catalogue catalogue, PlannedChart planned) {
    ChartChoice bare = of(catalogue, planned.chart());
    return planned.rule().map(spec -> bare.under(catalogue, spec)).orElse(bare);
  }

  /**
   * Puts a rule around the chart.
   *
   * @throws InputException if the rule is not installed, or the chart has memory
   */
  public ChartChoice under(Catalogue catalogue, Spec spec) {
    Installed<RuleProvider> installed = catalogue.get(Kind.RULE, spec.id());
    Settings ruleSettings = installed.call(provider -> Settings.of(provider, spec.arguments()));
    if (traits().hasMemory()) {
      throw new InputException(
          "rule " + spec.id(),
          id() + " has memory",
          "put the rule around a chart that judges each sample on its own, such as a Shewhart"
              + " chart");
    }
    Traits traits = installed.call(provider -> provider.traits(ruleSettings, chartTraits));
    return new ChartChoice(chart, settings, chartTraits, new Rule(installed, ruleSettings, traits));
  }

  /** The chart's id. */
  public String id() {
    return chart.description().id();
  }

  /** A few words to head its plot. */
  public String title() {
    String title = chart.description().title();
    return rule == null ? title : title + " (" + rule.installed().description().title() + ")";
  }

  /** The traits of the chart with its rule. */
  public Traits traits() {
    return rule == null ? chartTraits : rule.traits();
  }

  /** The providers of the chart and of its rule. */
  public List<Installed<?>> providers() {
    return rule == null ? List.of(chart) : List.of(chart, rule.installed());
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
    chart.checkPresent();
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

  /**
   * Prepares the chart for a process.
   *
   * @param constants what an earlier preparation found by simulation, if anything
   * @throws InputException if the chart does not suit the process
   */
  public PreparedChart prepare(
      Baseline baseline, int size, Target target, Map<String, double[]> constants) {
    Experiments experiments = new Experiments(baseline, target, constants);
    Inner inner = new Inner(experiments);
    if (rule == null) {
      Blueprint blueprint = inner.prepare(size);
      return new PreparedChart(
          new ChartChoice(chart, inner.resolved, chartTraits, null),
          size,
          target,
          blueprint,
          inner.resolved.spec(),
          Optional.empty(),
          experiments.results());
    }
    Rule outer = rule;
    String ruleId = outer.installed().description().id();
    checkSuits(id() + " under " + ruleId, outer.traits(), size, baseline.dimension());
    ChartSetup setup = new ChartSetup(ruleId, outer.settings(), size, experiments);
    Blueprint blueprint = outer.installed().call(provider -> provider.prepare(setup, inner));
    return new PreparedChart(
        new ChartChoice(
            chart,
            inner.resolved,
            chartTraits,
            new Rule(outer.installed(), setup.settings(), outer.traits())),
        size,
        target,
        blueprint,
        inner.resolved.spec(),
        Optional.of(setup.settings().spec()),
        experiments.results());
  }

  private static void checkSuits(String name, Traits traits, int n, int p) {
    if (p < traits.leastDimension()) {
      throw new InputException(
          name,
          "it needs at least " + traits.leastDimension() + " variables, and p is " + p,
          "choose another chart");
    }
    if (p > traits.mostDimension()) {
      throw new InputException(
          name,
          "with these settings it takes " + traits.mostDimension() + " variables, and p is " + p,
          "change its parameters, or pick variables with --columns");
    }
    Sizes sizes = traits.sizes();
    if (!sizes.allows(n, p)) {
      String remedy =
          n > sizes.most()
              ? "take the rows one at a time (--subgroup-size 1)"
              : "use subgroups of at least " + sizes.least(p) + " rows";
      throw new InputException(
          name,
          "it needs " + sizes + ", but n is " + n + " and p is " + p,
          remedy + ", or choose another chart from 'covarion list'");
    }
  }

  /** The chart itself. Defaults that it derives at its first size then hold for every other. */
  private final class Inner implements InnerChart {
    private final Experiments experiments;
    private Settings resolved = settings;

    Inner(Experiments experiments) {
      this.experiments = experiments;
    }

    @Override
    public Traits traits() {
      return chartTraits;
    }

    @Override
    public synchronized Blueprint prepare(int size) {
      checkSuits(id(), chartTraits, size, experiments.baseline().dimension());
      ChartSetup setup = new ChartSetup(id(), resolved, size, experiments);
      Blueprint blueprint = chart.call(provider -> provider.prepare(setup));
      resolved = setup.settings();
      return blueprint;
    }
  }
}
