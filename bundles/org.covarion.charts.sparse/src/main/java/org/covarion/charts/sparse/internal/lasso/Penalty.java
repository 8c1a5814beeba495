package org.covarion.charts.sparse.internal.lasso;

import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Setup;

/** The penalty of the lasso charts, and what they say when the solver fails. */
final class Penalty {
  /** ρ, which the sources call λ. */
  static final Parameter<Double> PARAMETER =
      Parameter.derived(
          "penalty",
          "How far a covariance of the whitened rows must be from 0 to count; a larger one suits"
              + " changes in fewer entries, and is faster",
          new Domain.Real(Range.above(0)),
          "the standard error of such a covariance, times the root of ln(p + 1)");

  private Penalty() {}

  /**
   * Returns the user's penalty, or else one that grows as the largest noise in a row of S does. No
   * fixed default would do: with large subgroups it would leave the estimate at its target.
   *
   * @param rows the degrees of freedom of S
   */
  static double of(Setup setup, double rows) {
    return setup.get(PARAMETER, Math.sqrt(Math.log(setup.dimension() + 1.0) / rows));
  }

  /**
   * Puts out a statistic. One that rests on a failed fit is still put out, with a warning: the
   * usual cause is a wild value, which a gap would hide.
   */
  static void put(Readings out, double statistic, boolean converged) {
    out.put(0, statistic);
    if (!converged) {
      out.approximate(
          "its penalised fit did not converge; look for a wild value, or raise the penalty");
    }
  }
}
