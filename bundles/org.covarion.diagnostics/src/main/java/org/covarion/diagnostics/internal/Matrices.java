package org.covarion.diagnostics.internal;

import java.util.Arrays;
import java.util.List;
import org.covarion.math.linear.Cholesky;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Square matrices held row by row, as {@link Cholesky} takes them. Every result is a new array. */
public final class Matrices {
  /** What a vanishing pivot is raised to, as a part of its variable's standard deviation. */
  private static final double LEAST_PIVOT = 1e-6;

  private Matrices() {}

  /** The entry in row k and column l. */
  @FunctionalInterface
  public interface Entry {
    /** Returns it. */
    double at(int k, int l);
  }

  /** Returns the p × p matrix of these entries. */
  public static double[] of(int p, Entry entry) {
    double[] matrix = new double[p * p];
    for (int k = 0; k < p; k++) {
      for (int l = 0; l < p; l++) {
        matrix[k * p + l] = entry.at(k, l);
      }
    }
    return matrix;
  }

  /** Returns the rows and columns of some variables. */
  public static double[] part(double[] a, int p, List<Integer> kept) {
    return of(kept.size(), (k, l) -> a[kept.get(k) * p + kept.get(l)]);
  }

  /** Returns AB. */
  public static double[] product(double[] a, double[] b, int p) {
    DMatrixRMaj product = new DMatrixRMaj(p, p);
    CommonOps_DDRM.mult(DMatrixRMaj.wrap(p, p, a), DMatrixRMaj.wrap(p, p, b), product);
    return product.data;
  }

  /** Returns Ax. */
  public static double[] times(double[] a, double[] x) {
    int p = x.length;
    DMatrixRMaj product = new DMatrixRMaj(p, 1);
    CommonOps_DDRM.mult(DMatrixRMaj.wrap(p, p, a), DMatrixRMaj.wrap(p, 1, x), product);
    return product.data;
  }

  /** Returns A′. */
  public static double[] transpose(double[] a, int p) {
    return of(p, (k, l) -> a[l * p + k]);
  }

  /**
   * Returns the lower Cholesky factor of a matrix with a positive diagonal. A variable that depends
   * on those before it keeps a trace of noise, so that logarithms and inverses stay finite.
   */
  public static double[] factor(double[] a, int p) {
    double[] factor = new double[p * p];
    Cholesky.factor(a, p, factor);
    for (int k = 0; k < p; k++) {
      if (factor[k * p + k] == 0) {
        factor[k * p + k] = LEAST_PIVOT * Math.sqrt(Math.abs(a[k * p + k]));
      }
    }
    return factor;
  }

  /** Returns ln det A, from that factor. */
  public static double logDeterminant(double[] a, int p) {
    return Cholesky.logDeterminant(factor(a, p), p);
  }

  /** Returns the inverse of that factor. */
  public static double[] inverseFactor(double[] a, int p) {
    double[] factor = factor(a, p);
    double[] inverse = new double[p * p];
    double[] column = new double[p];
    for (int l = 0; l < p; l++) {
      Arrays.fill(column, 0);
      column[l] = 1;
      Cholesky.solve(factor, p, column, column);
      for (int k = l; k < p; k++) {
        inverse[k * p + l] = column[k];
      }
    }
    return inverse;
  }

  /** Returns A⁻¹, from that factor. */
  public static double[] inverse(double[] a, int p) {
    double[] half = inverseFactor(a, p);
    return product(transpose(half, p), half, p);
  }

  /** Returns A⁻¹y, from that factor. */
  public static double[] solve(double[] a, double[] y) {
    int p = y.length;
    double[] factor = factor(a, p);
    double[] x = new double[p];
    Cholesky.solve(factor, p, y, x);
    Cholesky.solveTransposed(factor, p, x);
    return x;
  }
}
