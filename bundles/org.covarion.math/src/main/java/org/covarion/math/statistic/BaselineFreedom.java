package org.covarion.math.statistic;

import org.covarion.api.Domain;
import org.covarion.api.Numbers;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.chart.Setup;
import org.covarion.api.model.Estimation;

/** The weight ν0 that a two-sample statistic gives to the baseline's covariance matrix. */
public final class BaselineFreedom {
  private static final double MOST = 1e6;

  /** The parameter, which every chart that calls {@link #of} declares. */
  public static final Parameter<Double> PARAMETER =
      Parameter.derived(
          "freedom",
          "The degrees of freedom of the baseline's covariance matrix",
          new Domain.Real(Range.closed(1, MOST)),
          "those of Phase I, or 100 + p for a baseline that does not give them");

  private BaselineFreedom() {}

  /**
   * Returns ν0, which is at least p.
   *
   * @throws org.covarion.api.InputException if it would be less
   */
  public static double of(Setup setup) {
    int p = setup.dimension();
    double fitted =
        setup.baseline().estimation().map(Estimation::degreesOfFreedom).orElse(100.0 + p);
    double freedom = setup.get(PARAMETER, Math.min(fitted, MOST));
    if (freedom < p) {
      throw setup.error(
          "the baseline's freedom is " + Numbers.rounded(freedom, 6) + ", for " + p + " variables",
          "use a longer Phase I, or set freedom to at least " + p);
    }
    return freedom;
  }

  /** Whether ν0 is that of a real Phase I, so that a law over that Phase I holds. */
  public static boolean isFitted(Setup setup) {
    double freedom = of(setup);
    return setup
        .baseline()
        .estimation()
        .filter(fit -> fit.degreesOfFreedom() == freedom)
        .isPresent();
  }
}
