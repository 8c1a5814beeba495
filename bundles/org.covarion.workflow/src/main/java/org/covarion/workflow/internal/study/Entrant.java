package org.covarion.workflow.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covarion.api.internal.results.Comparison;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Target;
import org.covarion.design.Designer;
import org.covarion.design.RunLength;
import org.covarion.design.Scenario;
import org.covarion.runtime.ChartChoice;

/** One chart at one subgroup size in a comparison, with its limits at two precisions. */
final class Entrant {
  /** That of the limits for the first round. */
  private static final double ROUGH = 0.05;

  private final Designer designer;
  private final Baseline baseline;
  private final ComparisonRequest request;
  private final String name;
  private final List<ChartChoice> charts;
  private final int size;
  private final Map<Double, Plan> plans = new HashMap<>();

  Entrant(
      Designer designer,
      Baseline baseline,
      ComparisonRequest request,
      String name,
      List<ChartChoice> charts,
      int size) {
    this.designer = designer;
    this.baseline = baseline;
    this.request = request;
    this.name = name;
    this.charts = charts;
    this.size = size;
  }

  String name() {
    return name;
  }

  /** Returns the plan, which is designed when it is first asked for. */
  Plan plan(boolean rough) {
    Target target =
        request
            .target()
            .withBasis(LimitBasis.KNOWN)
            .withArl0(request.inSamplesOf(size, request.target().arl0()));
    return plans.computeIfAbsent(
        rough ? Math.max(ROUGH, target.precision()) : target.precision(),
        precision -> designer.design(baseline, size, charts, target.withPrecision(precision)));
  }

  /** Runs a plan of this entrant after a change. */
  RunLength run(Plan plan, Baseline truth, boolean rough) {
    int warmUp = (int) Math.ceil(request.inSamplesOf(size, request.warmUp()));
    return designer.onCommonRows(
        plan, new Scenario(Optional.of(truth), warmUp, request.law()), rough);
  }

  /** Returns its line in a ranking. */
  Comparison.Entry entry(Baseline truth, boolean rough) {
    return new Comparison.Entry(name, size, arl(plan(rough), truth, rough), rough, List.of());
  }

  /** Adds to a line the run lengths on the way from the baseline to the change. */
  Comparison.Entry withCurve(Comparison.Entry entry, Baseline truth) {
    Plan plan = plan(false);
    List<Comparison.CurvePoint> curve = new ArrayList<>();
    if (request.law().isNormal()) {
      curve.add(new Comparison.CurvePoint(0, plan.arl0()));
    }
    for (double part : new double[] {0.25, 0.5, 0.75}) {
      Estimate arl = arl(plan, Shift.between(baseline, truth, part), true);
      curve.add(new Comparison.CurvePoint(part, arl));
    }
    curve.add(new Comparison.CurvePoint(1, entry.arl()));
    return new Comparison.Entry(name, size, entry.arl(), entry.screened(), List.copyOf(curve));
  }

  /**
   * The error takes in that of the limits. If a change raises the chance of a signal to a power, as
   * it does for an exponential tail, an error in ln ARL0 is passed on in the ratio of the two
   * logarithms; a chart with memory passes on less.
   */
  private Estimate arl(Plan plan, Baseline truth, boolean rough) {
    Estimate arl = run(plan, truth, rough).arl();
    Estimate arl0 = plan.arl0();
    double passedOn = Math.log(arl.value()) / Math.log(arl0.value());
    double fromLimits = arl.value() * passedOn * arl0.standardError() / arl0.value();
    return new Estimate(arl.value(), Math.hypot(arl.standardError(), fromLimits), arl.lowerBound());
  }
}
