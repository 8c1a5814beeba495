package org.covarion.api.model;

import java.util.Arrays;
import org.covarion.api.InputException;
import org.covarion.api.Spec;

/**
 * A fitted forecast of each row from those before it, whose errors are charted in place of the
 * rows. With d a row less the centre, the error is e_t = d_t − Σ lags[l]·d_(t−1−l) + carry·e_(t−1).
 * The residual that charts see is the centre plus that error, so it stays in the data's units. The
 * arrays are shared, and never changed.
 *
 * @param spec the method, with the settings that fit it again to other data
 * @param centre a value near the mean of each variable
 * @param lags a p × p matrix for each earlier row, the latest first; its row k forecasts variable k
 * @param carry the part of the last error that is taken to pass, from 0 up to but not including 1
 */
public record Prefilter(Spec spec, double[] centre, double[][][] lags, double carry) {
  /**
   * Checks the shapes.
   *
   * @throws InputException if they disagree
   */
  public Prefilter {
    int p = centre.length;
    if (lags.length == 0
        || Arrays.stream(lags)
            .anyMatch(
                lag -> lag.length != p || Arrays.stream(lag).anyMatch(row -> row.length != p))) {
      throw new InputException(
          "prefilter", "its lags are not " + p + " by " + p, "make the baseline again");
    }
  }

  /** How many rows pass, at the start and after a break, before there is a forecast. */
  public int order() {
    return lags.length;
  }

  /**
   * The mean number of coefficients in a variable's forecast: the degrees of freedom that fitting
   * it took.
   */
  public double coefficients() {
    long count =
        Arrays.stream(lags)
            .flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream)
            .filter(c -> c != 0)
            .count();
    return (double) count / centre.length;
  }
}
