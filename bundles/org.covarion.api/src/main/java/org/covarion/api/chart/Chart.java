package org.covarion.api.chart;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A running chart, used by one thread. Whatever it carries from one sample to the next must live in
 * its {@link Memory}. The simulator calls it millions of times, so it should not allocate.
 */
@ConsumerType
@FunctionalInterface
public interface Chart {
  /**
   * Takes a sample, whose numbers are all finite, and puts out the statistics. A component that is
   * given none, as in a warm-up, has a gap.
   */
  void update(Sample sample, Readings out);

  /**
   * Says where a limit on a component's score stands on the plot, at the latest sample. Only a
   * chart whose scores differ from its statistics needs this.
   */
  default double limit(int component, double threshold) {
    return threshold;
  }
}
