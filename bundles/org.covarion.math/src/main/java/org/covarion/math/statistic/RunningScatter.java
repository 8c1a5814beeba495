package org.covarion.math.statistic;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.covarion.api.chart.Memory;
import org.covarion.math.linear.Vectors;

/**
 * The mean of the rows so far, and their scatter as LDL′ with a unit triangle L. A row is added in
 * O(p²) by Gentleman's (1973) rotations, which need neither full rank nor variables of like size.
 */
public final class RunningScatter {
  /** A pivot this small a part of its variable's sum of squares is rounding error. */
  static final double RELATIVE_ZERO = 1e-13;

  private final int p;
  private final double[] count;
  private final double[] mean;
  private final double[] squares;
  private final double[] pivots;

  /** The columns of L below the diagonal, one after another. */
  private final double[] columns;

  private final double[] rest;

  /** Begins with no rows, as work space. */
  public RunningScatter(int p) {
    this(p, (name, length) -> new double[length]);
  }

  /** Begins with no rows, in a chart's memory. */
  public RunningScatter(int p, Memory memory) {
    this(p, memory::array);
  }

  private RunningScatter(int p, BiFunction<String, Integer, double[]> arrays) {
    this.p = p;
    count = arrays.apply("count", 1);
    mean = arrays.apply("mean", p);
    squares = arrays.apply("squares", p);
    pivots = arrays.apply("pivots", p);
    columns = arrays.apply("columns", p * (p - 1) / 2);
    rest = new double[p];
  }

  /** Adds a row. */
  public void add(double[] row) {
    double share = 1 / ++count[0];
    double weight = 1 - share;
    for (int k = 0; k < p; k++) {
      rest[k] = row[k] - mean[k];
      mean[k] += share * rest[k];
      squares[k] += weight * rest[k] * rest[k];
    }
    for (int j = 0, at = 0; j < p && weight > 0; at += p - 1 - j, j++) {
      double x = rest[j];
      double pivot = pivots[j] + weight * x * x;
      if (pivot > 0) {
        double keep = pivots[j] / pivot;
        double gain = weight * x / pivot;
        pivots[j] = pivot;
        weight *= keep;
        for (int i = j + 1, entry = at; i < p; i++, entry++) {
          double value = rest[i];
          rest[i] = value - x * columns[entry];
          columns[entry] = keep * columns[entry] + gain * value;
        }
      }
    }
  }

  /** How many rows there are. */
  public double count() {
    return count[0];
  }

  /** Whether the rows are too few, or a variable is constant or depends on those before it. */
  public boolean isSingular() {
    for (int k = 0; k < p; k++) {
      if (!(pivots[k] > RELATIVE_ZERO * squares[k])) {
        return true;
      }
    }
    return false;
  }

  /** Returns ln det of the scatter divided by the count, or NaN if it is singular. */
  public double logDeterminant() {
    return isSingular() ? Double.NaN : Vectors.logProduct(pivots, p, 1) - p * Math.log(count[0]);
  }

  /** Sets w = D^(−1/2)·L⁻¹(row − mean), for a scatter that is not singular. */
  public void whiten(double[] row, double[] w) {
    for (int k = 0; k < p; k++) {
      w[k] = row[k] - mean[k];
    }
    for (int j = 0, at = 0; j < p; j++) {
      for (int i = j + 1; i < p; i++) {
        w[i] -= w[j] * columns[at++];
      }
      w[j] /= Math.sqrt(pivots[j]);
    }
  }

  /**
   * Sets w′w for each of many rows, by loops that the compiler gives vector instructions.
   *
   * @param variables the rows' values of each variable
   * @param work arrays of the same shape
   */
  public void squaredDistances(double[][] variables, double[][] work, double[] distances) {
    Arrays.fill(distances, 0);
    for (int i = 0; i < p; i++) {
      double[] values = variables[i];
      double[] residuals = work[i];
      double centre = mean[i];
      for (int r = 0; r < distances.length; r++) {
        residuals[r] = values[r] - centre;
      }
      for (int j = 0, at = i - 1; j < i; at += p - 2 - j, j++) {
        Vectors.addMultiple(-columns[at], work[j], residuals, distances.length);
      }
      double precision = 1 / pivots[i];
      for (int r = 0; r < distances.length; r++) {
        distances[r] += precision * residuals[r] * residuals[r];
      }
    }
  }
}
