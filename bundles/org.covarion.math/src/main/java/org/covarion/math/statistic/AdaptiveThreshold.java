package org.covarion.math.statistic;

import java.util.Arrays;

/**
 * Cai and Liu's adaptive thresholding of a covariance matrix. For n centred rows e,
 *
 * <pre>
 * s_kl = (1/n) Σ e_k e_l,   θ_kl = (1/n) Σ (e_k e_l − s_kl)²,   τ_kl = δ √(θ_kl ln p / n),
 * </pre>
 *
 * and an entry c becomes c (1 − |τ/c|^η)₊, the adaptive lasso rule. Each entry is thus judged
 * against its own standard error. A call costs O(np²) and allocates nothing. For one thread.
 *
 * <p>Source: Cai and Liu (2011), doi:10.1198/jasa.2011.tm10560.
 */
public final class AdaptiveThreshold {
  /** The δ that Cai and Liu recommend. */
  public static final double USUAL_DELTA = 2;

  /** The usual η. */
  public static final double USUAL_ETA = 4;

  private final int p;
  private final double delta;
  private final double eta;
  private final double[] products;
  private final double[] squares;

  /** Makes the work space for p variables. */
  public AdaptiveThreshold(int p, double delta, double eta) {
    this.p = p;
    this.delta = delta;
    this.eta = eta;
    products = new double[p * p];
    squares = new double[p * p];
  }

  /**
   * Thresholds the departure of a covariance matrix from a target, s − target, diagonal included.
   *
   * @param rows centred rows on a scale of about 1, of which the first n are read
   * @param target a symmetric p × p matrix; zeros to threshold the covariance itself
   * @param result receives both triangles of the p × p answer
   */
  public void apply(double[][] rows, int n, double[] target, double[] result) {
    Arrays.fill(products, 0);
    Arrays.fill(squares, 0);
    for (int j = 0; j < n; j++) {
      add(rows[j]);
    }
    double rate = Math.log(p) / n;
    for (int k = 0; k < p; k++) {
      for (int l = 0; l <= k; l++) {
        double s = products[k * p + l] / n;
        double theta = Math.max(0, squares[k * p + l] / n - s * s);
        double entry = shrink(s - target[k * p + l], delta * Math.sqrt(theta * rate));
        result[k * p + l] = entry;
        result[l * p + k] = entry;
      }
    }
  }

  private void add(double[] row) {
    for (int k = 0; k < p; k++) {
      for (int l = 0; l <= k; l++) {
        double product = row[k] * row[l];
        products[k * p + l] += product;
        squares[k * p + l] += product * product;
      }
    }
  }

  private double shrink(double entry, double threshold) {
    double size = Math.abs(entry);
    return size <= threshold ? 0 : entry * (1 - Math.pow(threshold / size, eta));
  }
}
