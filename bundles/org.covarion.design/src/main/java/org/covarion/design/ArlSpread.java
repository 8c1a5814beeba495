package org.covarion.design;

import java.util.List;
import org.covarion.api.model.Estimate;

/**
 * How the in-control ARL of a plan varies over the Phase I samples that its baseline might have
 * come from.
 *
 * @param quantiles those at {@link #LEVELS}; infinite where the runs were too short to tell
 * @param reaching the part of those samples for which it is at least the target
 * @param simulated how many were simulated
 */
public record ArlSpread(List<Double> quantiles, Estimate reaching, int simulated) {
  /** The probabilities of the quantiles. */
  public static final List<Double> LEVELS = List.of(0.05, 0.1, 0.25, 0.5, 0.75, 0.9);
}
