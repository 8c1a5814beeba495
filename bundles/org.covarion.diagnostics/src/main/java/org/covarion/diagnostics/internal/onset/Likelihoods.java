package org.covarion.diagnostics.internal.onset;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.covarion.api.model.Baseline;
import org.covarion.diagnostics.internal.Scores;
import org.covarion.math.linear.Correlations;
import org.covarion.math.statistic.PooledRows;

/** The log likelihood ratio of one change in the rows after a change point, at its best size. */
final class Likelihoods {
  /** A regression on all the other variables is trusted with so many Phase I rows for each. */
  private static final int ROWS_PER_VARIABLE = 20;

  private final Baseline baseline;

  Likelihoods(Baseline baseline) {
    this.baseline = baseline;
  }

  ToDoubleFunction<PooledRows> of(Scores.Subject subject) {
    int k = subject.k();
    ToDoubleFunction<PooledRows> perRow =
        switch (subject.kind()) {
          case MEAN -> after -> after.mean(k) * after.mean(k) / 2;
          case VARIANCE -> after -> variance(k, after);
          case CORRELATION -> correlation(k, subject.l());
        };
    return after ->
        after.count() < Scores.leastRows(subject.kind())
            ? 0
            : after.count() * perRow.applyAsDouble(after);
  }

  /** A stuck gauge has no spread at all, and must still gain by each of its rows. */
  private static double variance(int k, PooledRows after) {
    double variance = Math.max(after.covariance(k, k) * (after.count() - 1) / after.count(), 1e-12);
    return (variance + after.mean(k) * after.mean(k) - 1 - Math.log(variance)) / 2;
  }

  /**
   * A correlation that moves alone shows most clearly in what the other variables leave of its two.
   */
  private ToDoubleFunction<PooledRows> correlation(int k, int l) {
    int p = baseline.dimension();
    if (baseline
        .estimation()
        .filter(fit -> fit.degreesOfFreedom() < ROWS_PER_VARIABLE * p)
        .isPresent()) {
      return after -> correlation(baseline.correlation(k, l), after.correlation(k, l));
    }
    double[][] inverse = Correlations.inverse(baseline);
    double[] first = new double[p];
    double[] second = new double[p];
    Arrays.setAll(first, j -> inverse[l][l] * inverse[k][j] - inverse[k][l] * inverse[l][j]);
    Arrays.setAll(second, j -> inverse[k][k] * inverse[l][j] - inverse[k][l] * inverse[k][j]);
    double usual = -inverse[k][l] / Math.sqrt(inverse[k][k] * inverse[l][l]);
    return after -> {
      double product = after.covariance(first, first) * after.covariance(second, second);
      return correlation(
          usual, product > 0 ? after.covariance(first, second) / Math.sqrt(product) : 0);
    };
  }

  private static double correlation(double usual, double found) {
    return Math.log(
            Math.pow(1 - usual * found, 2)
                / (1 - usual * usual)
                / Math.max(1 - found * found, 1e-12))
        / 2;
  }
}
