package org.covarion.charts.shewhart.internal;

import org.covarion.api.chart.Law;
import org.covarion.api.model.Limits;
import org.covarion.math.law.Laws;

/** Limits from the approximate laws that the sources give. */
public final class Textbooks {
  private Textbooks() {}

  /** Returns the limits that leave half of α in each tail. */
  public static Limits twoSided(Law law, double alpha) {
    return new Limits(law.lowerQuantile(alpha / 2), law.upperQuantile(alpha / 2));
  }

  /** The same for a statistic that is never negative, with the lower limit cut at 0. */
  public static Limits sigmas(double mean, double deviation, double alpha) {
    Limits limits = twoSided(Laws.normal(mean, deviation), alpha);
    return new Limits(Math.max(0, limits.lower()), limits.upper());
  }
}
