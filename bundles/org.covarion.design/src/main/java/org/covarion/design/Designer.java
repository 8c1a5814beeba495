package org.covarion.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.Range;
import org.covarion.api.chart.Sampling;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.design.internal.Calibration;
import org.covarion.design.internal.EstimatedLimits;
import org.covarion.design.internal.Panel;
import org.covarion.design.internal.Plans;
import org.covarion.design.internal.RunLengthStudy;
import org.covarion.design.internal.SpreadStudy;
import org.covarion.design.internal.TextbookLimits;
import org.covarion.design.internal.estimation.Worlds;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.sample.StandIn;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Monitor;
import org.covarion.runtime.internal.engine.PreparedChart;

/**
 * Makes plans, and finds their run lengths. Limits are exact where a chart knows its law, numerical
 * where it offers a curve, and otherwise simulated with the very code that monitors. A result
 * depends on the seed, but never on the number of threads.
 */
public final class Designer implements Monitor.Resizer {
  private final Catalogue catalogue;
  private final Resources resources;

  /** Makes a designer, which any thread may use. */
  public Designer(Catalogue catalogue, Resources resources) {
    this.catalogue = catalogue;
    this.resources = resources;
  }

  /**
   * Finds limits that give the charts one joint ARL0. Each chart on its own has the same ARL0, and
   * so has each side of each of its components, unless the chart weights them.
   *
   * @throws InputException if a chart does not suit the process, or cannot reach the target
   */
  public Plan design(Baseline baseline, int size, List<ChartChoice> charts, Target target) {
    Panel panel = prepare(baseline, size, charts, target);
    if (target.basis().allowsForEstimation()) {
      Worlds worlds = worlds(baseline, panel, target);
      return Plans.of(
          panel,
          target,
          EstimatedLimits.solve(panel, target, worlds, resources),
          chart -> EstimatedLimits.hasLaw(panel, chart, target, worlds));
    }
    Calibration calibration =
        target.basis() == LimitBasis.TEXTBOOK
            ? Calibration.evaluate(panel, TextbookLimits.of(panel, target), target, resources)
            : Calibration.solve(panel, target, resources);
    return Plans.of(panel, target, calibration, chart -> true);
  }

  /**
   * Makes a plan with the user's own limits, and finds the ARL0 that they give.
   *
   * @param lower a limit for each component that has a lower side, in order; or none at all
   * @param upper likewise for the upper sides
   */
  public Plan adopt(
      Baseline baseline,
      int size,
      List<ChartChoice> charts,
      Target target,
      List<Double> lower,
      List<Double> upper) {
    Target given = target.withBasis(LimitBasis.GIVEN);
    Panel panel = prepare(baseline, size, charts, given);
    double[] bars = panel.barsFrom(lower, upper);
    return Plans.of(
        panel, given, Calibration.evaluate(panel, bars, given, resources), chart -> false);
  }

  @Override
  public PlannedChart resize(Plan plan, PlannedChart chart, int size) {
    double arl0 =
        chart.basis() == LimitBasis.TEXTBOOK
            ? plan.target().arl0() * plan.charts().size()
            : chart.arl0().value();
    if (chart.arl0().lowerBound() || !Bounds.ARL0.contains(arl0)) {
      throw new InputException(
          "subgroups of " + size,
          "the false-alarm rate of the limits for " + plan.subgroupSize() + " cannot be matched",
          "choose limits that have an ARL0 within reach");
    }
    LimitBasis basis = chart.basis() == LimitBasis.GIVEN ? LimitBasis.KNOWN : chart.basis();
    Target own = plan.target().withArl0(arl0).withBasis(basis);
    return design(plan.baseline(), size, List.of(ChartChoice.of(catalogue, chart)), own)
        .charts()
        .get(0);
  }

  /**
   * Finds the run length of a plan, to the precision of its target. The standard error is that for
   * the limits as they stand.
   */
  public RunLength runLength(Plan plan, Scenario scenario) {
    Panel panel = panel(plan, scenario.law());
    return RunLengthStudy.of(panel, bars(panel, plan), scenario, plan.target(), resources);
  }

  /**
   * Finds a run length that is fit to be compared: every plan with the same seed sees the same
   * rows.
   *
   * @param rough whether to stop early, where the run length is long, with a wider error
   */
  public RunLength onCommonRows(Plan plan, Scenario scenario, boolean rough) {
    Panel panel = panel(plan, scenario.law());
    return RunLengthStudy.onCommonRows(
        panel, bars(panel, plan), scenario, plan.target(), rough, resources);
  }

  /**
   * Finds how the in-control ARL of a plan varies with the Phase I sample, whatever its limits take
   * for granted.
   *
   * @throws InputException if its baseline was not estimated
   */
  public ArlSpread spread(Plan plan) {
    Panel panel = panel(plan);
    Worlds worlds = worlds(plan.baseline(), panel, plan.target());
    return SpreadStudy.of(panel, bars(panel, plan), plan.target(), worlds, resources);
  }

  /**
   * Finds the in-control ARL of a plan when Phase I and the later rows all follow one law. It
   * stands for all Phase I samples in the way that the target of estimated limits does.
   *
   * @throws InputException if its baseline was not estimated
   */
  public Estimate overPhaseOne(Plan plan, ProcessLaw law) {
    Panel panel = panel(plan);
    Worlds worlds = new Worlds(catalogue, plan.baseline(), false, panel.needsRows(), law.noise());
    return SpreadStudy.overall(panel, bars(panel, plan), plan.target(), worlds, resources);
  }

  private Worlds worlds(Baseline baseline, Panel panel, Target target) {
    boolean resampled = target.basis() == LimitBasis.BOOTSTRAP;
    return new Worlds(catalogue, baseline, resampled, panel.needsRows(), Optional.empty());
  }

  /**
   * A chart that reads the Phase I rows, where there are none, gets them from the process's own
   * law.
   */
  private Panel panel(Plan plan, ProcessLaw law) {
    Baseline baseline = plan.baseline();
    if (law.isNormal()
        || !baseline.samples().isEmpty()
        || plan.charts().stream()
            .noneMatch(chart -> ChartChoice.of(catalogue, chart).traits().needsRows())) {
      return panel(plan);
    }
    int count =
        baseline
            .estimation()
            .map(fit -> (int) Math.min(fit.rows(), StandIn.ROWS))
            .orElse(StandIn.ROWS);
    double[][] rows =
        StandIn.rows(
            baseline,
            law.noise().orElseThrow(),
            count,
            RandomStream.derive(plan.target().seed(), "reference"));
    Baseline drawn =
        Baseline.of(baseline.variables(), baseline.mean(), baseline.covariance())
            .keeping(List.of(new Subgroup("", rows)));
    return panel(new Plan(drawn, plan.subgroupSize(), plan.target(), plan.arl0(), plan.charts()));
  }

  private Panel panel(Plan plan) {
    List<PreparedChart> charts = new ArrayList<>();
    for (PlannedChart chart : plan.charts()) {
      charts.add(
          PreparedChart.of(
              ChartChoice.of(catalogue, chart),
              plan.baseline(),
              plan.subgroupSize(),
              plan.target(),
              chart.constants()));
    }
    return new Panel(plan.baseline(), plan.subgroupSize(), charts);
  }

  private static double[] bars(Panel panel, Plan plan) {
    return panel.barsFrom(plan.charts().stream().map(PlannedChart::limits).toList());
  }

  private static void check(String what, double value, Range range) {
    if (!range.contains(value)) {
      throw new InputException(what, "it is " + Numbers.exact(value), "choose a number " + range);
    }
  }

  private static Panel prepare(
      Baseline baseline, int size, List<ChartChoice> charts, Target target) {
    if (charts.isEmpty()) {
      throw new InputException("charts", "there are none", "give at least one");
    }
    check("subgroup size", size, Bounds.SUBGROUP_SIZE);
    check("ARL0", target.arl0(), Bounds.ARL0);
    check("precision", target.precision(), Bounds.PRECISION);
    target.guarantee().ifPresent(part -> check("guarantee", part, Bounds.GUARANTEE));
    for (ChartChoice chart : charts) {
      if (chart.traits().sampling() == Sampling.STAGED && charts.size() > 1) {
        throw new InputException(
            chart.id(),
            "it asks for second samples, which the other charts would count as new ones",
            "give it a plan of its own");
      }
    }
    return new Panel(
        baseline,
        size,
        charts.stream()
            .map(chart -> PreparedChart.of(chart, baseline, size, target, Map.of()))
            .toList());
  }
}
