package org.covarion.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.covarion.api.InputException;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.Forecaster;
import org.covarion.math.sample.SampleBuffer;
import org.covarion.runtime.internal.engine.Plausibility;
import org.covarion.runtime.internal.engine.Requests;
import org.covarion.runtime.internal.engine.Store;

/**
 * Runs the charts of a plan over samples, in constant memory and on one thread. A chart whose
 * provider fails or leaves stops, with a warning that names the bundle, and the others carry on.
 */
public final class Monitor {

  private final Plan plan;
  private final boolean restart;
  private final Plausibility plausibility;
  private final List<ChartHeading> headings;
  private final List<Station> stations = new ArrayList<>();
  private final Store prefilter = new Store();
  private final UnaryOperator<Subgroup> residuals;
  private final SampleBuffer sample;
  private final Remarks remarks = new Remarks();
  private final Requests requests = new Requests();
  private long samples;

  /** Finds the limits of a chart without memory for a subgroup size other than the plan's. */
  @FunctionalInterface
  public interface Resizer {
    /** Returns the chart with limits that give the same false-alarm rate at this size. */
    PlannedChart resize(Plan plan, PlannedChart chart, int size);
  }

  /**
   * All that a monitor remembers.
   *
   * @param samples how many it has taken
   * @param prefilter the memory of the baseline's prefilter, by name
   * @param charts the memory of each chart, by name
   */
  public record State(
      long samples, Map<String, double[]> prefilter, List<Map<String, double[]>> charts) {}

  /**
   * Starts the charts of a plan.
   *
   * @param restart whether all the charts start afresh after each signal
   * @throws InputException if a chart is not installed, or does not fit the plan
   */
  public Monitor(Catalogue catalogue, Plan plan, Resizer resizer, boolean restart) {
    this.plan = plan;
    this.restart = restart;
    Baseline baseline = plan.baseline();
    sample = new SampleBuffer(new Whitening(baseline));
    residuals =
        baseline
            .prefilter()
            .<UnaryOperator<Subgroup>>map(each -> new Forecaster(each, prefilter::array)::residuals)
            .orElse(UnaryOperator.identity());
    plausibility = new Plausibility(baseline);
    headings = plan.charts().stream().map(PlannedChart::heading).toList();
    List<String> names = ChartHeading.names(headings);
    for (int i = 0; i < names.size(); i++) {
      stations.add(
          new Station(catalogue, plan, plan.charts().get(i), names.get(i), resizer, remarks));
    }
  }

  /** The names that go with the charts of each point. */
  public List<ChartHeading> headings() {
    return headings;
  }

  /**
   * Scores the next sample. One with no rows is a gap in every chart, as are those for which a
   * prefilter has no forecast yet.
   *
   * @throws InputException if a row has the wrong length or a value is not finite, in which case
   *     the monitor is just as it was
   */
  public Point accept(Subgroup subgroup) {
    for (double[] row : subgroup.rows()) {
      plausibility.check(row, () -> "sample " + subgroup.label());
    }
    requests.clear();
    Subgroup seen = residuals.apply(subgroup);
    if (seen.size() > 0) {
      sample.load(seen.rows());
    } else if (subgroup.size() > 0
        && samples >= plan.baseline().prefilter().orElseThrow().order()) {
      remarks.add(
          "The charts have a gap because the prefilter starts afresh after a missing sample",
          subgroup.label());
    }
    List<List<Reading>> charts = new ArrayList<>(stations.size());
    for (Station station : stations) {
      charts.add(
          seen.size() > 0 ? station.update(sample, subgroup.label(), requests) : station.gaps());
    }
    Point point = new Point(++samples, subgroup.label(), subgroup.size(), charts, Optional.empty());
    if (restart && point.signals()) {
      stations.forEach(station -> station.usual().reset());
      return point;
    }
    return requests.any()
        ? new Point(
            samples,
            point.label(),
            point.size(),
            charts,
            Optional.of(requests.toRequest(plan.subgroupSize())))
        : point;
  }

  /**
   * Checks that no provider of its charts has left since it started.
   *
   * @throws ProviderException if one has
   */
  public void checkPresent() {
    stations.forEach(Station::checkPresent);
  }

  /** What has happened so far that the user should know: gaps, odd sizes and stopped charts. */
  public List<String> warnings() {
    return remarks.sentences();
  }

  /** Returns a copy of the state, from which a monitor of the same plan goes on bit for bit. */
  public State save() {
    return new State(
        samples,
        prefilter.save(),
        stations.stream().map(station -> station.usual().store().save()).toList());
  }

  /**
   * Goes on from a saved state.
   *
   * @throws InputException if the state is not of this plan, in which case nothing has changed
   */
  public void restore(State state) {
    boolean fits = state.charts().size() == stations.size() && prefilter.fits(state.prefilter());
    for (int i = 0; fits && i < stations.size(); i++) {
      fits = stations.get(i).usual().store().fits(state.charts().get(i));
    }
    if (!fits) {
      throw new InputException(
          "saved state",
          "it does not fit the plan's charts",
          "use the plan that it was saved from");
    }
    for (int i = 0; i < stations.size(); i++) {
      stations.get(i).usual().store().restore(state.charts().get(i));
    }
    prefilter.restore(state.prefilter());
    samples = state.samples();
  }
}
