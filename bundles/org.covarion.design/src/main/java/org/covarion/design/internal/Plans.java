package org.covarion.design.internal;

import java.util.List;
import java.util.Optional;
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
import org.covarion.runtime.PreparedChart;

/** Writes a calibration down as a plan, saying of each limit where it came from. */
public final class Plans {
  private Plans() {}

  /** Returns the plan. */
  public static Plan of(Panel panel, Target target, Calibration calibration) {
    List<PlannedChart> charts =
        IntStream.range(0, panel.charts().size())
            .mapToObj(chart -> chart(panel, chart, target, calibration))
            .toList();
    return new Plan(panel.baseline(), panel.size(), target, calibration.joint(), charts);
  }

  private static PlannedChart chart(
      Panel panel, int index, Target target, Calibration calibration) {
    PreparedChart chart = panel.charts().get(index);
    List<Gate> gates = panel.gatesOf(index);
    LimitBasis basis = target.basis();
    double[] bars = calibration.bars().clone();
    if (basis == LimitBasis.ESTIMATED) {
      if (gates.stream().allMatch(gate -> gate.component().predictiveLaw().isPresent())) {
        gates.forEach(gate -> bars[gate.index()] = predictiveBar(gate, bars[gate.index()]));
      } else {
        basis = LimitBasis.KNOWN;
      }
    }
    PlannedComponent[] components = new PlannedComponent[chart.blueprint().components().size()];
    for (int position = 0; position < components.length; position++) {
      components[position] =
          component(chart.blueprint(), position, panel.limits(index, position, bars), basis);
    }
    return new PlannedChart(
        chart.chart(),
        chart.rule(),
        chart.choice().title(),
        chart.choice().origins(),
        chart.constants(),
        basis,
        method(panel, gates, basis),
        calibration.own().get(index),
        List.of(components));
  }

  /** The bar with the same false-alarm probability, on average over Phase I samples. */
  private static double predictiveBar(Gate gate, double knownBar) {
    return gate.bar(gate.component().predictiveLaw().orElseThrow(), 1 / gate.arl(knownBar));
  }

  private static PlannedComponent component(
      Blueprint blueprint, int position, Limits limits, LimitBasis basis) {
    ChartComponent component = blueprint.components().get(position);
    Optional<String> printed =
        blueprint.textbook().filter(t -> basis == LimitBasis.TEXTBOOK).map(t -> t.name());
    if (basis == LimitBasis.GIVEN || printed.isPresent()) {
      return new PlannedComponent(component.name(), limits, printed, List.of());
    }
    Optional<Law> law = basis == LimitBasis.ESTIMATED ? component.predictiveLaw() : component.law();
    return new PlannedComponent(
        component.name(),
        limits,
        law.map(Law::name).or(() -> component.curve().map(ArlCurve::name)),
        law.map(Law::degreesOfFreedom).orElse(List.of()));
  }

  private static LimitMethod method(Panel panel, List<Gate> gates, LimitBasis basis) {
    if (basis == LimitBasis.GIVEN) {
      return LimitMethod.GIVEN;
    }
    if (basis == LimitBasis.TEXTBOOK) {
      return LimitMethod.TEXTBOOK;
    }
    if (!panel.isKnown(gates)) {
      return LimitMethod.SIMULATED;
    }
    boolean numerical = gates.get(0).component().law().map(Law::isNumerical).orElse(true);
    return numerical ? LimitMethod.NUMERICAL : LimitMethod.EXACT;
  }
}
