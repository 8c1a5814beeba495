package org.covarion.api.chart;

import org.osgi.annotation.versioning.ProviderType;

/** A seeded in-control process, for {@link Setup#constants}. */
@ProviderType
public interface Sampler {
  /** Draws a sample, which is valid until the next is drawn. */
  Sample next(int size);

  /** Draws a number from the uniform law on (0, 1). */
  double uniform();

  /** Returns empty memory, in which to start a trial chart. */
  Memory newMemory();
}
