package org.covarion.workflow;

import java.util.List;
import java.util.Optional;
import org.covarion.api.Spec;
import org.covarion.api.model.LimitBasis;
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
  /** Returns the same request for other charts. */
  public PlanRequest withCharts(List<Spec> others) {
    return new PlanRequest(others, rule, target, basis, lower, upper);
  }
}
