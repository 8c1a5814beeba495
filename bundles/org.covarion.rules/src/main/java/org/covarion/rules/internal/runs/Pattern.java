package org.covarion.rules.internal.runs;

/**
 * What a runs rule looks for on one side of one component. It never learns the limit: it gives the
 * highest limit at which the latest sample would complete the pattern.
 */
@FunctionalInterface
interface Pattern {
  /** Takes the height of the next sample, and returns the height of the pattern. */
  double next(double height);
}
