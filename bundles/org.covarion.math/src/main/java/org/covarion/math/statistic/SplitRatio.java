package org.covarion.math.statistic;

import org.apache.commons.numbers.gamma.Digamma;

/**
 * Minus twice the log likelihood ratio that N normal rows change their mean and covariance after
 * row k. It is g(all) − g(before) − g(after), where g of r rows is r·ln det(scatter/r).
 */
public final class SplitRatio {
  private SplitRatio() {}

  /** Returns g of some rows, or NaN if their scatter is singular. */
  public static double term(RunningScatter rows) {
    return rows.count() * rows.logDeterminant();
  }

  /**
   * Returns the mean of g for r > p rows from N(0, I). The ratio's mean follows from three of
   * these.
   */
  public static double expectedTerm(int p, double r) {
    double sum = p * Math.log(2 / r);
    for (int j = 1; j <= p; j++) {
      sum += Digamma.value((r - j) / 2);
    }
    return r * sum;
  }
}
