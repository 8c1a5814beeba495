package org.covarion.math.statistic;

import java.util.OptionalDouble;
import org.covarion.api.Domain;
import org.covarion.api.Numbers;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.chart.Setup;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;

/** How much Phase I data stands behind a baseline, for the charts that test a sample against it. */
public final class PhaseOneSize {
  /** The parameter by which users see that number, and can set it. */
  public static final Parameter<Double> FREEDOM =
      Parameter.derived(
          "reference-df",
          "Degrees of freedom of the Phase I covariance",
          new Domain.Real(Range.closed(1, 1e9)),
          "those of the baseline, or 100 + p if it was typed");

  private static final int TYPED = 100;

  private PhaseOneSize() {}

  /** Returns the degrees of freedom of a baseline that was estimated from enough rows. */
  public static OptionalDouble ofBaseline(Baseline baseline) {
    return baseline.estimation().stream()
        .mapToDouble(Estimation::degreesOfFreedom)
        .filter(freedom -> freedom > baseline.dimension() - 1)
        .findAny();
  }

  /** Returns the value of {@link #FREEDOM}. */
  public static double freedom(Setup setup) {
    int p = setup.dimension();
    double freedom = setup.get(FREEDOM, ofBaseline(setup.baseline()).orElse(TYPED + p));
    if (freedom <= p - 1) {
      throw setup.error(
          "reference-df is " + Numbers.exact(freedom), "choose at least p, which is " + p);
    }
    return freedom;
  }
}
