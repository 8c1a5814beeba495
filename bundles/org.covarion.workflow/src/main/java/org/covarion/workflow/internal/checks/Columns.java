package org.covarion.workflow.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.covarion.math.linear.Vectors;

/**
 * Variables as vectors over the rows, each centred and of length 1.
 *
 * <p>For independent normal rows, a residual points in a uniformly random direction just as a
 * variable does. So any test of one variable is as exact on a residual, where it finds what strong
 * correlation would hide.
 *
 * @param variables those that vary
 * @param residuals what is left of each after regression on those before it, if anything is
 */
record Columns(List<Series> variables, List<Series> residuals) {
  /** A residual with less of its variable's variance is rounding error. */
  private static final double NOTHING = 1e-12;

  /** A named vector. */
  record Series(String name, double[] values) {}

  /** Standardises fresh arrays in place, and orthogonalises them by modified Gram–Schmidt. */
  static Columns of(List<String> names, IntFunction<double[]> values) {
    List<Series> variables = new ArrayList<>();
    List<Series> residuals = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      double[] column = centre(values.apply(k));
      if (normalise(column, 0)) {
        variables.add(new Series(names.get(k), column));
        double[] residual = column.clone();
        residuals.forEach(earlier -> remove(earlier.values(), residual));
        if (normalise(residual, NOTHING)) {
          residuals.add(new Series(names.get(k), residual));
        }
      }
    }
    return new Columns(variables, residuals);
  }

  /** Takes the first value off first, so that a large offset costs no precision. */
  private static double[] centre(double[] x) {
    double first = x.length == 0 ? 0 : x[0];
    Arrays.setAll(x, i -> x[i] - first);
    double mean = Arrays.stream(x).average().orElse(0);
    Arrays.setAll(x, i -> x[i] - mean);
    return x;
  }

  private static boolean normalise(double[] x, double least) {
    double squares = Vectors.squaredLength(x);
    double length = Math.sqrt(squares);
    Arrays.setAll(x, i -> x[i] / length);
    return squares > least;
  }

  private static void remove(double[] unit, double[] x) {
    double part = Vectors.dot(unit, x);
    for (int i = 0; i < x.length; i++) {
      x[i] -= part * unit[i];
    }
  }
}
