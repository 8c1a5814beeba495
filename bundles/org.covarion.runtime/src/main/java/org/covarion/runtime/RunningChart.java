package org.covarion.runtime;

import java.util.List;
import org.covarion.api.InputException;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Sample;
import org.covarion.api.model.Limits;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.PlannedComponent;
import org.covarion.api.model.Reading;
import org.covarion.math.sample.Scoreboard;
import org.covarion.runtime.internal.engine.PreparedChart;
import org.covarion.runtime.internal.engine.Store;

/** A started chart with its limits, for one subgroup size. */
final class RunningChart {
  private final Store store = new Store();
  private final Chart chart;
  private final Scoreboard board;
  private final List<Limits> limits;
  private final double[] initial;

  RunningChart(PreparedChart prepared, PlannedChart planned) {
    List<String> expected =
        prepared.blueprint().components().stream().map(ChartComponent::name).toList();
    List<String> found = planned.components().stream().map(PlannedComponent::name).toList();
    if (!expected.equals(found)) {
      throw new InputException(
          planned.chart().id(),
          "the plan has limits for " + found + ", but the chart plots " + expected,
          "design the plan again");
    }
    chart = prepared.start(store);
    initial = store.pack(new double[0]);
    limits = planned.limits();
    board = new Scoreboard(limits.size());
    for (int component = 0; component < limits.size(); component++) {
      board.setLimits(component, limits.get(component));
    }
  }

  Store store() {
    return store;
  }

  Scoreboard board() {
    return board;
  }

  void reset() {
    store.unpack(initial);
  }

  List<Reading> update(Sample sample) {
    board.clear();
    chart.update(sample, board);
    Reading[] readings = new Reading[limits.size()];
    for (int component = 0; component < readings.length; component++) {
      double statistic = board.statistic(component);
      readings[component] =
          Double.isNaN(statistic)
              ? Reading.GAP
              : new Reading(
                  statistic,
                  plotted(component, limits.get(component).lower()),
                  plotted(component, limits.get(component).upper()),
                  board.signals(component));
    }
    return List.of(readings);
  }

  private double plotted(int component, double threshold) {
    return Double.isFinite(threshold) ? chart.limit(component, threshold) : Double.NaN;
  }
}
