package org.covarion.runtime.internal.engine;

import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.InnerChart;
import org.covarion.api.chart.Traits;
import org.covarion.runtime.Configured;

/** A chart without its rule. Defaults that it derives at its first size hold for every other. */
final class BareChart implements InnerChart {
  private final Configured<ChartProvider> chart;
  private final Traits traits;
  private final Experiments experiments;
  private Settings settings;

  BareChart(Configured<ChartProvider> chart, Settings settings, Experiments experiments) {
    this.chart = chart;
    this.settings = settings;
    this.experiments = experiments;
    traits = chart.call(ChartProvider::traits);
  }

  synchronized Settings settings() {
    return settings;
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public synchronized Blueprint prepare(int size) {
    ChartSetup setup = new ChartSetup(chart.id(), settings, size, experiments);
    setup.checkSuits(chart.id(), traits);
    Blueprint blueprint = chart.installed().call(provider -> provider.prepare(setup));
    settings = setup.settings();
    return blueprint;
  }
}
