package org.covarion.math.statistic;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Digamma;
import org.covarion.math.linear.Vectors;

/**
 * The terms of minus twice the log likelihood ratio that N normal rows change their mean and
 * covariance after row k. It is g(all) − g(before) − g(after), where g of r rows is r·ln
 * det(scatter/r).
 *
 * <p>An instance finds g of the first r rows for every r at once, in O(Np²), on one thread. The
 * rotations are those of a {@link RunningScatter}, but each goes down all the rows before the next
 * begins. That makes the loops long, and no step in them waits for a division.
 */
public final class SplitRatio {
  private final int p;

  /** Each variable's deviation from the mean of the rows before, less what others explain of it. */
  private final double[][] residuals;

  /** The pivots of the first r + 1 rows over r + 1, which are NaN where they are rounding error. */
  private final double[][] pivots;

  private final double[] shares;
  private final double[] weights;
  private final double[] slopes;
  private final double[] gains;

  /** Makes the work space for at most so many rows of p variables. */
  public SplitRatio(int p, int most) {
    this.p = p;
    residuals = new double[p][most];
    pivots = new double[most][p];
    shares = new double[most];
    Arrays.setAll(shares, r -> 1.0 / (r + 1));
    weights = new double[most];
    slopes = new double[most];
    gains = new double[most];
  }

  /** Returns g of some rows, or NaN if their scatter is singular. */
  public static double term(RunningScatter rows) {
    return rows.count() * rows.logDeterminant();
  }

  /** Returns the mean of g for r > p rows from N(0, I). The ratio's mean follows from three. */
  public static double expectedTerm(int p, double r) {
    double sum = p * Math.log(2 / r);
    for (int j = 1; j <= p; j++) {
      sum += Digamma.value((r - j) / 2);
    }
    return r * sum;
  }

  /** Takes so many rows of an array. Each begins a stride after the last, which may be negative. */
  public void load(double[] values, int first, int stride, int count) {
    for (int k = 0; k < p; k++) {
      centre(values, first + k, stride, count, k);
    }
    for (int r = 0; r < count; r++) {
      weights[r] = 1 - shares[r];
    }
    for (int k = 0; k < p; k++) {
      pivot(k, count);
      for (int later = k + 1; later < p; later++) {
        double[] residual = residuals[later];
        double products = 0;
        for (int r = 0; r < count; r++) {
          double value = residual[r];
          residual[r] = value - slopes[r] * products;
          products += gains[r] * value;
        }
      }
    }
  }

  /** Returns g of the first r > 0 of those rows, or NaN if their scatter is singular. */
  public double term(int r) {
    return r <= p ? Double.NaN : r * Vectors.logProduct(pivots[r - 1], p, 1);
  }

  /** Until they are found, the pivots of the variable hold the least that they must exceed. */
  private void centre(double[] values, int first, int stride, int count, int k) {
    double[] residual = residuals[k];
    double origin = values[first];
    double sum = 0;
    double mean = 0;
    double squares = 0;
    for (int r = 0; r < count; r++) {
      double value = values[first + r * stride] - origin;
      double deviation = value - mean;
      sum += value;
      mean = sum * shares[r];
      squares += deviation * (value - mean);
      residual[r] = deviation;
      pivots[r][k] = RunningScatter.RELATIVE_ZERO * squares;
    }
  }

  private void pivot(int k, int count) {
    double[] residual = residuals[k];
    double pivot = 0;
    double inverse = 0;
    for (int r = 0; r < count; r++) {
      double x = residual[r];
      double before = pivot;
      double gain = weights[r] * x;
      slopes[r] = x * inverse;
      pivot += gain * x;
      if (pivot > Double.MIN_NORMAL) {
        inverse = 1 / pivot;
        weights[r] *= before * inverse;
      }
      gains[r] = gain;
      pivots[r][k] = pivot > pivots[r][k] ? pivot * shares[r] : Double.NaN;
    }
  }
}
