package org.covarion.math.sample;

import org.covarion.api.chart.Input;

/** A process to draw independent samples from. It has no state, so threads can share it. */
@FunctionalInterface
public interface Population {
  /** Draws a sample of n rows into the buffer: at least as much of it as the input names. */
  void draw(RandomStream random, int n, Input input, SampleBuffer sample);
}
