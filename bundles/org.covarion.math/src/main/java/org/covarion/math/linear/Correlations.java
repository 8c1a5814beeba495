package org.covarion.math.linear;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.covarion.api.model.Baseline;

/** The correlation matrix R of a baseline, and what charts derive from it before they run. */
public final class Correlations {
  private Correlations() {}

  /** Returns the rows of R. */
  public static double[][] of(Baseline baseline) {
    int p = baseline.dimension();
    double[][] matrix = new double[p][p];
    for (int k = 0; k < p; k++) {
      for (int l = 0; l <= k; l++) {
        matrix[k][l] = baseline.correlation(k, l);
        matrix[l][k] = matrix[k][l];
      }
    }
    return matrix;
  }

  /** Returns the rows of R⁻¹. */
  public static double[][] inverse(Baseline baseline) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(of(baseline));
    return new CholeskyDecomposition(matrix, 1e-9, 0).getSolver().getInverse().getData();
  }

  /**
   * Returns Hawkins' regression adjustment, diag(R⁻¹)^(−1/2)·R⁻¹. Its row k turns a standardised
   * row into the standardised residual of variable k on all the others.
   */
  public static double[][] adjustment(Baseline baseline) {
    double[][] rows = inverse(baseline);
    for (int k = 0; k < rows.length; k++) {
      double scale = Math.sqrt(rows[k][k]);
      rows[k] = Arrays.stream(rows[k]).map(entry -> entry / scale).toArray();
    }
    return rows;
  }
}
