package org.covarion.math.linear;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * A matrix that multiplies many vectors. It is held by columns, without their leading and trailing
 * zeros, so that the compiler can use vector instructions and a triangular or diagonal matrix costs
 * no more than it must. Immutable.
 */
public final class LinearMap {
  private final double[][] columns;
  private final int[] first;
  private final int[] end;

  /** Copies a square matrix, given by its rows. */
  public LinearMap(double[][] rows) {
    int p = rows.length;
    columns = new double[p][p];
    first = new int[p];
    end = new int[p];
    for (int j = 0; j < p; j++) {
      first[j] = p;
      for (int i = 0; i < p; i++) {
        columns[j][i] = rows[i][j];
        if (rows[i][j] != 0) {
          first[j] = Math.min(first[j], i);
          end[j] = i + 1;
        }
      }
    }
  }

  /** Returns the matrix of a linear function that sets its second array from its first. */
  public static LinearMap of(int p, BiConsumer<double[], double[]> function) {
    double[][] rows = new double[p][p];
    for (int j = 0; j < p; j++) {
      double[] column = new double[p];
      column[j] = 1;
      function.accept(column.clone(), column);
      for (int i = 0; i < p; i++) {
        rows[i][j] = column[i];
      }
    }
    return new LinearMap(rows);
  }

  /** Adds Ax to y, where x begins at a position of its array. */
  public void addTo(double[] y, double[] x, int from) {
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      double factor = x[from + j];
      for (int i = first[j], last = end[j]; i < last; i++) {
        y[i] += factor * column[i];
      }
    }
  }

  /** Sets y = Ax, for two different arrays. */
  public void apply(double[] x, double[] y) {
    Arrays.fill(y, 0);
    addTo(y, x, 0);
  }
}
