package org.covarion.api.chart;

import java.util.List;
import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of control chart. A chart is only a recursion from samples to statistics; limits, run
 * lengths, alarms, storage and reports are the platform's.
 *
 * <p>The provider {@linkplain #prepare prepares} an immutable {@link Blueprint} for one process.
 * From that the platform starts one {@link Chart} to monitor, or one for each thread to simulate.
 */
@ConsumerType
public interface ChartProvider extends Provider {
  /** What the chart needs and promises, with these settings. */
  Traits traits(Settings settings);

  /**
   * Does the work that depends on the process alone. The subgroup size is one that the traits
   * allow.
   *
   * @throws org.covarion.api.InputException if the settings do not suit the process
   */
  Blueprint prepare(Setup setup);

  /** Figures from outside the code, which the chart must reproduce. */
  default List<ReferenceCase> referenceCases() {
    return List.of();
  }
}
