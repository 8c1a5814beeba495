package org.covarion.design.internal;

import org.covarion.api.model.Target;

/**
 * How long a study of run lengths may go on.
 *
 * @param leastRuns it makes so many runs, however little their length varies
 * @param patience a run is given up after this many times the ARL0
 * @param budget with so many samples spent, precision gives way to time
 */
record Stamina(int leastRuns, double patience, double budget) {
  /** With runs enough for the quantiles, and no bound on the cost. */
  static final Stamina FULL = new Stamina(2000, 1000, Double.POSITIVE_INFINITY);

  /** For a figure that is wanted only for information, which may cost ten calibrations. */
  static Stamina aside(Target target) {
    double calibration = target.arl0() / (target.precision() * target.precision());
    return new Stamina(FULL.leastRuns, FULL.patience, 10 * calibration);
  }

  /** For sorting out clear losers: a chart that is blind to the change gets 100 runs. */
  static Stamina rough(Target target) {
    return new Stamina(200, 10, 100 * target.arl0());
  }
}
