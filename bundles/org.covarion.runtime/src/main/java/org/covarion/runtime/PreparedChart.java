package org.covarion.runtime;

import java.util.Map;
import java.util.Optional;
import org.covarion.api.Spec;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Traits;

/**
 * A chart that is ready to run on one process, but has no limits yet.
 *
 * @param choice the providers behind it
 * @param blueprint its components and its recursion
 * @param chart the chart, with every parameter spelt out
 * @param rule the rule, likewise
 * @param constants what it found by simulation while it was prepared
 */
public record PreparedChart(
    ChartChoice choice,
    Blueprint blueprint,
    Spec chart,
    Optional<Spec> rule,
    Map<String, double[]> constants) {

  /** The traits of the chart with its rule. */
  public Traits traits() {
    return choice.traits();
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
