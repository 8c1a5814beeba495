package org.covarion.api.diagnosis;

import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A method that says what changed, given the samples that came after the change. */
@ConsumerType
public interface Diagnostic extends Provider {
  /**
   * Returns what it finds. It changes no row.
   *
   * @throws org.covarion.api.InputException if the rows are too few for it, or the settings do not
   *     suit them
   */
  Findings diagnose(Evidence evidence, Settings settings);

  /**
   * Whether it finds the change point itself. It is then given all the samples; any other gets
   * those from the change on.
   */
  default boolean locatesChange() {
    return false;
  }
}
