package org.covarion.runtime;

import java.util.Map;
import java.util.Optional;
import org.covarion.api.Spec;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Target;

/**
 * A chart that is ready to run on one process, but has no limits yet.
 *
 * @param choice the providers behind it, with every parameter settled
 * @param size the subgroup size that it is for
 * @param target the design that it is for
 * @param blueprint its components and its recursion
 * @param chart the chart, with every parameter spelt out
 * @param rule the rule, likewise
 * @param constants what it found by simulation while it was prepared
 */
public record PreparedChart(
    ChartChoice choice,
    int size,
    Target target,
    Blueprint blueprint,
    Spec chart,
    Optional<Spec> rule,
    Map<String, double[]> constants) {

  /** The traits of the chart with its rule. */
  public Traits traits() {
    return choice.traits();
  }

  /** Prepares it for another baseline, with the same settings and constants. */
  public PreparedChart againFor(Baseline other) {
    return choice.prepare(other, size, target, constants);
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
