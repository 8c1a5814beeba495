package org.covarion.runtime.internal.engine;

import java.util.Map;
import java.util.Optional;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.RuleProvider;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Target;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Configured;

/** A chart that is ready to run on one process, but has no limits yet. Immutable. */
public final class PreparedChart {
  private final ChartChoice choice;
  private final int size;
  private final Target target;
  private final Blueprint blueprint;
  private final Settings chartSettings;
  private final Optional<Settings> ruleSettings;
  private final Map<String, double[]> constants;

  private PreparedChart(
      ChartChoice choice,
      Settings ofChart,
      Optional<Settings> ofRule,
      int size,
      Experiments experiments) {
    this.choice = choice;
    this.size = size;
    target = experiments.target();
    BareChart bare = new BareChart(choice.chart(), ofChart, experiments);
    if (ofRule.isEmpty()) {
      blueprint = bare.prepare(size);
      ruleSettings = ofRule;
    } else {
      Configured<RuleProvider> rule = choice.rule().orElseThrow();
      ChartSetup setup = new ChartSetup(rule.id(), ofRule.get(), size, experiments);
      setup.checkSuits(choice.id() + " under " + rule.id(), choice.traits());
      blueprint = rule.installed().call(provider -> provider.prepare(setup, bare));
      ruleSettings = Optional.of(setup.settings());
    }
    chartSettings = bare.settings();
    constants = experiments.results();
  }

  /**
   * Prepares a chart for a process.
   *
   * @param constants what an earlier preparation found by simulation, if anything
   * @throws org.covarion.api.InputException if the chart does not suit the process
   */
  public static PreparedChart of(
      ChartChoice choice,
      Baseline baseline,
      int size,
      Target target,
      Map<String, double[]> constants) {
    return new PreparedChart(
        choice,
        choice.chart().settings(),
        choice.rule().map(Configured::settings),
        size,
        new Experiments(baseline, target, constants));
  }

  /** Prepares it for another baseline, with the same settings and constants. */
  public PreparedChart againFor(Baseline other) {
    return new PreparedChart(
        choice, chartSettings, ruleSettings, size, new Experiments(other, target, constants));
  }

  /** The providers behind it. */
  public ChartChoice choice() {
    return choice;
  }

  /** The traits of the chart with its rule. */
  public Traits traits() {
    return choice.traits();
  }

  /** Its components and its recursion. */
  public Blueprint blueprint() {
    return blueprint;
  }

  /** The chart, with every parameter spelt out. */
  public Spec chart() {
    return chartSettings.spec();
  }

  /** The rule, likewise. */
  public Optional<Spec> rule() {
    return ruleSettings.map(Settings::spec);
  }

  /** What it found by simulation while it was prepared. */
  public Map<String, double[]> constants() {
    return constants;
  }

  /** Starts the chart in a memory. */
  public Chart start(Memory memory) {
    try {
      return blueprint.start(memory);
    } catch (RuntimeException | LinkageError e) {
      throw choice.blame(e);
    }
  }
}
