package org.covarion.math.sample;

import java.util.Arrays;
import org.covarion.api.chart.Scatter;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Eigenvalues;
import org.covarion.math.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** A scatter that is given as a matrix or as its factor, and derives the rest on demand. */
final class ScatterBuffer implements Scatter {
  private static final int MATRIX = 1;
  private static final int FACTOR = 2;
  private static final int DETERMINANT = 4;
  private static final int EIGENVALUES = 8;
  private static final int GIVEN_AS_FACTOR = 16;

  private final int p;
  private final double[] matrix;
  private final double[] factor;
  private final double[] eigenvalues;
  private @Nullable Eigenvalues solver;
  private int known;
  private int freedom;
  private double logDeterminant;

  ScatterBuffer(int p) {
    this.p = p;
    matrix = new double[p * p];
    factor = new double[p * p];
    eigenvalues = new double[p];
  }

  /** Returns the array whose lower triangle the caller must fill with the factor. */
  double[] setFactor(int degreesOfFreedom) {
    freedom = degreesOfFreedom;
    known = FACTOR | GIVEN_AS_FACTOR;
    return factor;
  }

  /** Becomes the scatter of the first n rows about their mean. */
  void setRows(double[][] rows, int n, double[] mean) {
    freedom = n - 1;
    known = MATRIX;
    Arrays.fill(matrix, 0);
    for (int r = 0; n > 1 && r < n; r++) {
      double[] row = rows[r];
      for (int i = 0; i < p; i++) {
        double deviation = row[i] - mean[i];
        for (int j = 0; j < p; j++) {
          matrix[i * p + j] += deviation * (row[j] - mean[j]);
        }
      }
    }
  }

  /** Becomes the scatter about zero of a sample with this scatter about this mean. */
  void setAboutZero(Scatter central, double[] mean) {
    freedom = central.degreesOfFreedom() + 1;
    known = MATRIX;
    double[] about = central.matrix();
    for (int i = 0; i < p; i++) {
      for (int j = 0; j < p; j++) {
        matrix[i * p + j] = about[i * p + j] + freedom * (mean[i] * mean[j]);
      }
    }
  }

  @Override
  public int degreesOfFreedom() {
    return freedom;
  }

  @Override
  public double[] matrix() {
    if (lacks(MATRIX)) {
      Cholesky.expand(factor, p, matrix);
    }
    return matrix;
  }

  @Override
  public double trace() {
    // The source decides the order of the sum, never what another chart happened to ask for first.
    return (known & GIVEN_AS_FACTOR) != 0
        ? Vectors.squaredLength(factor)
        : Vectors.trace(matrix, p);
  }

  @Override
  public double[] cholesky() {
    if (lacks(FACTOR)) {
      Cholesky.factor(matrix, p, factor);
    }
    return factor;
  }

  @Override
  public boolean isSingular() {
    return logDeterminant() == Double.NEGATIVE_INFINITY;
  }

  @Override
  public double logDeterminant() {
    if (lacks(DETERMINANT)) {
      logDeterminant =
          freedom < p ? Double.NEGATIVE_INFINITY : Cholesky.logDeterminant(cholesky(), p);
    }
    return logDeterminant;
  }

  @Override
  public double[] eigenvalues() {
    if (lacks(EIGENVALUES)) {
      if (solver == null) {
        solver = new Eigenvalues(p);
      }
      solver.of(matrix(), eigenvalues);
      for (int k = p - 1; k >= 0 && (k >= freedom || eigenvalues[k] < 0); k--) {
        eigenvalues[k] = 0;
      }
    }
    return eigenvalues;
  }

  /** Whether a form is still to be computed, which the caller then does. */
  private boolean lacks(int form) {
    boolean lacking = (known & form) == 0;
    known |= form;
    return lacking;
  }
}
