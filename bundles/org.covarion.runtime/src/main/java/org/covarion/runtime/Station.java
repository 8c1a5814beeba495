package org.covarion.runtime;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covarion.api.InputException;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Sampling;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.Reading;
import org.covarion.math.sample.Scoreboard;
import org.covarion.runtime.internal.engine.PreparedChart;
import org.covarion.runtime.internal.engine.Requests;

/**
 * One chart of a plan at work. It deals with subgroups of other sizes, and with a provider that
 * fails or leaves, so that neither disturbs the other charts.
 */
final class Station {
  private final Plan plan;
  private final PlannedChart planned;
  private final ChartChoice choice;
  private final String name;
  private final Monitor.Resizer resizer;
  private final Remarks remarks;
  private final RunningChart usual;
  private final Map<Integer, RunningChart> resized = new HashMap<>();
  private final List<Reading> gaps;
  private boolean stopped;

  Station(
      Catalogue catalogue,
      Plan plan,
      PlannedChart planned,
      String name,
      Monitor.Resizer resizer,
      Remarks remarks) {
    this.plan = plan;
    this.planned = planned;
    this.name = name;
    this.resizer = resizer;
    this.remarks = remarks;
    choice = ChartChoice.of(catalogue, planned);
    usual = start(planned, plan.subgroupSize());
    gaps = Collections.nCopies(planned.components().size(), Reading.GAP);
  }

  private RunningChart start(PlannedChart chart, int size) {
    return new RunningChart(
        PreparedChart.of(choice, plan.baseline(), size, plan.target(), chart.constants()), chart);
  }

  /** The only chart here that can have memory. */
  RunningChart usual() {
    return usual;
  }

  void checkPresent() {
    choice.checkPresent();
  }

  List<Reading> gaps() {
    return gaps;
  }

  List<Reading> update(Sample sample, String label, Requests requests) {
    if (stopped) {
      return gaps;
    }
    Traits traits = choice.traits();
    if (!traits.sizes().allows(sample.size(), sample.dimension())) {
      remarks.add(name + " has a gap because it needs " + traits.sizes(), label);
      return gaps;
    }
    RunningChart chart;
    try {
      choice.checkPresent();
      chart = chartFor(sample.size(), label);
    } catch (InputException e) {
      remarks.add(name + " has a gap: " + e.getMessage(), label);
      return gaps;
    } catch (ProviderException e) {
      return stop(e, label);
    }
    try {
      List<Reading> readings = chart.update(sample);
      requests.add(chart.board());
      remarkOn(readings, chart.board(), label);
      return readings;
    } catch (RuntimeException | LinkageError e) {
      return stop(choice.blame(e), label);
    }
  }

  private List<Reading> stop(ProviderException cause, String label) {
    stopped = true;
    remarks.add(cause.getMessage() + ", so the chart has stopped", label);
    return gaps;
  }

  private RunningChart chartFor(int size, String label) {
    Traits traits = choice.traits();
    if (size == plan.subgroupSize()) {
      return usual;
    }
    if (!traits.hasMemory()) {
      return resized.computeIfAbsent(size, n -> start(resizer.resize(plan, planned, n), n));
    }
    if (!traits.isSizeFree() && traits.sampling() == Sampling.FIXED) {
      remarks.add(
          name
              + " has limits for subgroups of "
              + plan.subgroupSize()
              + ", so its false-alarm rate is only approximate around other sizes",
          label);
    }
    return usual;
  }

  private void remarkOn(List<Reading> readings, Scoreboard board, String label) {
    if (board.skipped() != null) {
      remarks.add(name + " has a gap because " + board.skipped(), label);
    }
    if (board.approximated() != null) {
      remarks.add(name + " is only approximate because " + board.approximated(), label);
    }
    for (Reading reading : readings) {
      if (Double.isInfinite(reading.statistic())) {
        remarks.add(
            name + " is infinite, as when a coarse or stuck gauge makes a subgroup singular",
            label);
        return;
      }
    }
  }
}
