package org.covarion.rules.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.InnerChart;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Side;
import org.covarion.math.law.ChanceCurve;

/**
 * A chart without memory, with its scores at any subgroup size put on the scale of one size: each
 * becomes the score that lies as far into the in-control tail. One limit then fits all sizes.
 * Threads can share it.
 */
public final class Scale {
  private final Setup setup;
  private final InnerChart chart;
  private final int size;
  private final Blueprint usual;
  private final Map<Integer, Sized> sizes = new HashMap<>();

  /** The chart at one size, with a map for each component; there are none at the scale's size. */
  record Sized(int size, Blueprint blueprint, List<QuantileMap> maps) {}

  /** Prepares the chart for the size whose scale this is. */
  public Scale(Setup setup, InnerChart chart, int size) {
    this.setup = setup;
    this.chart = chart;
    this.size = size;
    usual = chart.prepare(size);
    sizes.put(size, new Sized(size, usual, List.of()));
  }

  /** The chart's components at the scale's size. */
  public List<ChartComponent> components() {
    return usual.components();
  }

  /**
   * Returns them with no laws, but with a curve where their laws and sides allow one.
   *
   * @param formula the ARL under the rule, from the chance of one sample beyond the limit
   */
  public List<ChartComponent> componentsWithCurves(DoubleUnaryOperator formula) {
    return components().stream()
        .map(
            each ->
                each.law()
                    .filter(law -> !each.sides().contains(Side.LOWER))
                    .map(law -> each.withoutLaws().withCurve(new ChanceCurve(law, formula)))
                    .orElse(each.withoutLaws()))
        .toList();
  }

  /** Does the work for a size that is sure to come, so that the plan stores its results. */
  public Scale expecting(int other) {
    at(other);
    return this;
  }

  /** Starts the chart, for one thread. */
  public WrappedChart start(Memory memory) {
    return new WrappedChart(this, memory.part("chart of " + size), size);
  }

  /** Returns the zone that an in-control sample falls into with this probability. */
  public WarningZone zone(double probability) {
    return WarningZone.of(setup, usual, size, probability);
  }

  synchronized Sized at(int other) {
    return sizes.computeIfAbsent(other, this::prepare);
  }

  private Sized prepare(int other) {
    Blueprint blueprint = chart.prepare(other);
    List<String> names = usual.components().stream().map(ChartComponent::name).toList();
    if (!blueprint.components().stream().map(ChartComponent::name).toList().equals(names)) {
      throw setup.error(
          "the chart plots other statistics for " + other + " rows than for " + size,
          "use sizes that are more alike");
    }
    return new Sized(other, blueprint, QuantileMap.between(setup, blueprint, other, usual, size));
  }
}
