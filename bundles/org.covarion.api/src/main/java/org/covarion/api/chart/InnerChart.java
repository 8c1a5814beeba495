package org.covarion.api.chart;

import org.osgi.annotation.versioning.ProviderType;

/** The chart without memory that a rule is built around. */
@ProviderType
public interface InnerChart {
  /** Its traits. */
  Traits traits();

  /**
   * Prepares it for samples of one size. Any thread may call this, also while the rule is running.
   *
   * @throws org.covarion.api.InputException if it cannot work with that size
   */
  Blueprint prepare(int size);
}
