package org.covarion.api.chart;

import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A rule that makes a new chart around any chart without memory. The platform calibrates the result
 * as it would any other chart.
 */
@ConsumerType
public interface RuleProvider extends Provider {
  /** The traits of the rule and the chart together. */
  Traits traits(Settings settings, Traits chart);

  /**
   * Builds the blueprint of the rule and the chart together.
   *
   * @param setup the process, and the rule's own settings
   */
  Blueprint prepare(Setup setup, InnerChart chart);
}
