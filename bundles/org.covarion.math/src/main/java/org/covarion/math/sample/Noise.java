package org.covarion.math.sample;

/** A law of rows with mean 0 and covariance I, which need not be normal. It has no state. */
@FunctionalInterface
public interface Noise {
  /** Fills the array with the next row. */
  void draw(RandomStream random, double[] row);
}
