package org.covarion.charts.shewhart.internal.scatter;

import java.util.Arrays;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Vectors;

/**
 * Measures how far each regression in a subgroup lies from that of Phase I, against the residual
 * scatter of both.
 *
 * <p>For column j of the whitened factor C, with c below C_jj, the size is c′G⁻¹c/(1 + C_jj²/ν0).
 * Here G = I + Σbb′/ν0, over the later columns b. A sum of two Wishart matrices is independent of
 * their ratio, so pooling makes each size independent of the later terms. G is held as its Cholesky
 * factor, which takes in one column after another, so that all sizes cost O(p³).
 */
final class PooledRegressions {
  private final int p;
  private final double nu0;
  private final double[] pool;
  private final double[] column;
  private final double[] sizes;

  PooledRegressions(int p, double nu0) {
    this.p = p;
    this.nu0 = nu0;
    pool = new double[p * p];
    column = new double[p];
    sizes = new double[p];
  }

  /** Returns the size for each of the first columns of a factor, in an array that is reused. */
  double[] sizes(double[] factor, int columns) {
    Arrays.fill(pool, 0);
    for (int k = 0; k < p; k++) {
      pool[k * p + k] = 1;
    }
    for (int j = columns - 1; j >= 0; j--) {
      double diagonal = factor[j * p + j];
      load(factor, j, j + 1, 1);
      Cholesky.solve(pool, p, column, column);
      sizes[j] = Vectors.squaredLength(column) / (1 + diagonal * diagonal / nu0);
      load(factor, j, j, 1 / Math.sqrt(nu0));
      absorb(j);
    }
    return sizes;
  }

  private void load(double[] factor, int j, int firstRow, double scale) {
    for (int i = 0; i < p; i++) {
      column[i] = i < firstRow ? 0 : scale * factor[i * p + j];
    }
  }

  /** Adds the column's outer product to G, by Givens rotations. */
  private void absorb(int firstRow) {
    for (int k = firstRow; k < p; k++) {
      double length = Math.sqrt(pool[k * p + k] * pool[k * p + k] + column[k] * column[k]);
      double cos = pool[k * p + k] / length;
      double sin = column[k] / length;
      for (int i = k; i < p; i++) {
        double entry = pool[i * p + k];
        pool[i * p + k] = cos * entry + sin * column[i];
        column[i] = cos * column[i] - sin * entry;
      }
    }
  }
}
