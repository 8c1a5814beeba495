package org.covarion.design.internal.estimation;

import org.covarion.math.sample.RandomStream;

/**
 * Rows in time order, for one thread. They are in the baseline's standard deviations, about a mean
 * of 0.
 */
@FunctionalInterface
interface Rows {
  /** Fills the array with the next row. */
  void next(RandomStream random, double[] row);
}
