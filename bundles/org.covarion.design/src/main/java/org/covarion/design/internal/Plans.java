package org.covarion.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.covarion.api.chart.ArlCurve;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Law;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.LimitMethod;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.PlannedComponent;
import org.covarion.api.model.Target;
import org.covarion.runtime.internal.engine.PreparedChart;

/** Writes a calibration down as a plan, saying of each limit where it came from. */
public final class Plans {
  private Plans() {}

  /**
   * Returns the plan.
   *
   * @param fromLaws whether the limits of a chart came from such laws and curves as it has
   */
  public static Plan of(
      Panel panel, Target target, Calibration calibration, IntPredicate fromLaws) {
    List<PlannedChart> charts =
        IntStream.range(0, panel.charts().size())
            .mapToObj(chart -> chart(panel, chart, target, calibration, fromLaws.test(chart)))
            .toList();
    return new Plan(panel.baseline(), panel.size(), target, calibration.joint(), charts);
  }

  private static PlannedChart chart(
      Panel panel, int index, Target target, Calibration calibration, boolean fromLaws) {
    PreparedChart chart = panel.charts().get(index);
    List<Gate> gates = panel.gatesOf(index);
    LimitBasis basis = target.basis();
    PlannedComponent[] components = new PlannedComponent[chart.blueprint().components().size()];
    for (int position = 0; position < components.length; position++) {
      components[position] =
          component(
              chart.blueprint(),
              position,
              panel.limits(index, position, calibration.bars()),
              basis,
              fromLaws);
    }
    return new PlannedChart(
        chart.chart(),
        chart.rule(),
        chart.choice().title(),
        chart.choice().origins(),
        chart.constants(),
        chart.traits().needsRows() && !panel.baseline().samples().isEmpty(),
        basis,
        method(panel, gates, basis, fromLaws),
        calibration.own().get(index),
        List.of(components));
  }

  private static PlannedComponent component(
      Blueprint blueprint, int position, Limits limits, LimitBasis basis, boolean fromLaws) {
    ChartComponent component = blueprint.components().get(position);
    Optional<String> printed =
        blueprint.textbook().filter(t -> basis == LimitBasis.TEXTBOOK).map(t -> t.name());
    if (!fromLaws || printed.isPresent()) {
      return new PlannedComponent(component.name(), limits, printed, List.of());
    }
    Optional<Law> law = basis == LimitBasis.ESTIMATED ? component.predictiveLaw() : component.law();
    return new PlannedComponent(
        component.name(),
        limits,
        law.map(Law::name).or(() -> component.curve().map(ArlCurve::name)),
        law.map(Law::degreesOfFreedom).orElse(List.of()));
  }

  private static LimitMethod method(
      Panel panel, List<Gate> gates, LimitBasis basis, boolean fromLaws) {
    if (basis == LimitBasis.GIVEN) {
      return LimitMethod.GIVEN;
    }
    if (basis == LimitBasis.TEXTBOOK) {
      return LimitMethod.TEXTBOOK;
    }
    if (!fromLaws || !panel.isKnown(gates)) {
      return LimitMethod.SIMULATED;
    }
    boolean numerical = gates.get(0).component().law().map(Law::isNumerical).orElse(true);
    return numerical ? LimitMethod.NUMERICAL : LimitMethod.EXACT;
  }
}
