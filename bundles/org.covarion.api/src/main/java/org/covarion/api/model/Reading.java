package org.covarion.api.model;

/**
 * One component of one chart at one sample. NaN stands for none. Under a rule, a statistic may lie
 * outside its limits with no signal.
 *
 * @param statistic the plotted value, which a singular subgroup can make infinite
 * @param lower the lower limit at this sample
 * @param upper the upper limit at this sample
 * @param signal whether the component signals
 */
public record Reading(double statistic, double lower, double upper, boolean signal) {
  /** No statistic, no limits and no signal. */
  public static final Reading GAP = new Reading(Double.NaN, Double.NaN, Double.NaN, false);
}
