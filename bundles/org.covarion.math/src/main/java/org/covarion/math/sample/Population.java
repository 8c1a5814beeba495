package org.covarion.math.sample;

import org.covarion.api.chart.Input;

/** A process to draw samples from. */
@FunctionalInterface
public interface Population {
  /** Draws a sample of n rows into the buffer: at least as much of it as the input names. */
  void draw(RandomStream random, int n, Input input, SampleBuffer sample);
}
