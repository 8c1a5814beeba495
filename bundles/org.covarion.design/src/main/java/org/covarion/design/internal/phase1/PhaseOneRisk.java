package org.covarion.design.internal.phase1;

/**
 * The false alarms that a Phase I test may give.
 *
 * @param probability the chance of a signal from in-control data
 * @param perSample whether that is for each sample, or for all of them together. A test that
 *     locates a change makes a single decision, so to it both are the same.
 */
public record PhaseOneRisk(double probability, boolean perSample) {
  /** Returns the risk of a part of the checks by Šidák's rule, which takes them as independent. */
  public PhaseOneRisk share(double part) {
    return perSample ? this : new PhaseOneRisk(-Math.expm1(part * Math.log1p(-probability)), false);
  }
}
