package org.covarion.workflow;

import java.util.List;
import java.util.Optional;
import org.covarion.api.Spec;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.Target;

/**
 * What the user asks of a design.
 *
 * @param charts the charts; none, to have them chosen
 * @param rule a rule to put around those without memory
 * @param target the false-alarm rate, precision and seed; its basis is not read
 * @param basis what the limits take for granted; nothing, to follow the baseline
 * @param lower the user's own lower limits, if any
 * @param upper the user's own upper limits, if any
 */
public record PlanRequest(
    List<Spec> charts,
    Optional<Spec> rule,
    Target target,
    Optional<LimitBasis> basis,
    List<Double> lower,
    List<Double> upper) {
  /** Returns the request that a plan answers, with every choice spelt out. */
  public static PlanRequest of(Plan plan) {
    LimitBasis basis = plan.target().basis();
    boolean given = basis == LimitBasis.GIVEN;
    List<Limits> own =
        given
            ? plan.charts().stream().flatMap(chart -> chart.limits().stream()).toList()
            : List.of();
    return new PlanRequest(
        plan.charts().stream().map(PlannedChart::chart).toList(),
        plan.charts().stream().flatMap(chart -> chart.rule().stream()).findFirst(),
        plan.target(),
        given ? Optional.empty() : Optional.of(basis),
        own.stream().map(Limits::lower).filter(Double::isFinite).toList(),
        own.stream().map(Limits::upper).filter(Double::isFinite).toList());
  }

  /** Returns the same request with another rule, or none. */
  public PlanRequest withRule(Optional<Spec> other) {
    return new PlanRequest(charts, other, target, basis, lower, upper);
  }

  /** Returns the same request with another target. */
  public PlanRequest withTarget(Target other) {
    return new PlanRequest(charts, rule, other, basis, lower, upper);
  }

  /** Returns the same request on another basis. */
  public PlanRequest withBasis(Optional<LimitBasis> other) {
    return new PlanRequest(charts, rule, target, other, lower, upper);
  }

  /** Returns the same request with the user's own limits, or with none. */
  public PlanRequest withLimits(List<Double> below, List<Double> above) {
    return new PlanRequest(charts, rule, target, basis, below, above);
  }

  /** Returns the same request for other charts. */
  public PlanRequest withCharts(List<Spec> others) {
    return new PlanRequest(others, rule, target, basis, lower, upper);
  }
}
