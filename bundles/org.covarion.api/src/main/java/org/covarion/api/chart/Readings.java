package org.covarion.api.chart;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes what a chart made of one sample. Components count from 0, in the order of the blueprint.
 *
 * <p>The <em>statistic</em> is what users see. The <em>score</em> is what the platform compares
 * with a constant threshold, and is the statistic itself unless the chart says otherwise. A chart
 * never learns its thresholds, which is why one simulated run serves for all of them. Infinite
 * values are allowed; NaN is a fault of the chart.
 */
@ProviderType
public interface Readings {
  /** Puts out a statistic whose limits are constant. */
  void put(int component, double statistic);

  /**
   * Puts out a statistic whose limits move. The score should equal the statistic once the limits
   * have settled, and {@link Chart#limit} must map scores back to statistics.
   */
  void put(int component, double statistic, double score);

  /**
   * Puts out a statistic that is judged by one score on the lower side and another on the upper.
   */
  void put(int component, double statistic, double lowerScore, double upperScore);

  /**
   * Tells the user why the chart has no statistic for this sample.
   *
   * @param reason words that can follow "because", such as {@code the subgroup is singular}
   */
  void skip(String reason);

  /**
   * Tells the user why the statistic that was put out for this sample is not exact.
   *
   * @param reason words that can follow "because", such as {@code the fit did not converge}
   */
  void approximate(String reason);

  /**
   * Asks for the next sample. Without a request it has the planned size and the usual interval.
   *
   * @param interval in units of the usual interval; 0 asks for more of the same sample, which does
   *     not count towards the run length
   */
  void request(int size, double interval);
}
