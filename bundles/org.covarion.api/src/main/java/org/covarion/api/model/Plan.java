package org.covarion.api.model;

import java.util.List;

/**
 * A baseline with calibrated charts: all that monitoring needs.
 *
 * @param baseline the in-control model
 * @param subgroupSize the size n that the limits are for
 * @param target what the design aimed at
 * @param arl0 the joint in-control ARL that the limits reach
 * @param charts the charts with their limits
 */
public record Plan(
    Baseline baseline, int subgroupSize, Target target, Estimate arl0, List<PlannedChart> charts) {

  private static final double NOTICEABLE = 0.05;

  /** Copies the list. */
  public Plan {
    charts = List.copyOf(charts);
  }

  /** Whether the ARL0 is more than 5% from its target, beyond three standard errors. */
  public boolean missesItsTarget() {
    double miss = Math.abs(arl0.value() - target.arl0()) - 3 * arl0.standardError();
    return miss > NOTICEABLE * target.arl0();
  }

  /** Returns the same limits with another target, as when studying them with another seed. */
  public Plan withTarget(Target other) {
    return new Plan(baseline, subgroupSize, other, arl0, charts);
  }
}
