package org.covarion.phase1.internal.tests;

/**
 * The covariances on the two sides of a split that moves forward through some rows. The variables
 * are scaled to mean 0 and variance 1 over all the rows, so plain sums lose no precision.
 */
final class SplitCovariances {
  private final int p;
  private final double[][] rows;
  private final double[] allProducts;
  private final double[] sums;
  private final double[] products;
  private final double[] difference;
  private int passed;

  /** Starts before the first row. No variable may be constant. */
  SplitCovariances(double[][] raw) {
    p = raw[0].length;
    rows = standardized(raw);
    allProducts = new double[p * p];
    sums = new double[p];
    products = new double[p * p];
    difference = new double[p * p];
    for (double[] row : rows) {
      addProducts(row, allProducts);
    }
  }

  /** Lends the covariance of the first k rows less that of the rest. k must not go back. */
  double[] differenceAt(int k) {
    for (; passed < k; passed++) {
      addProducts(rows[passed], products);
      for (int i = 0; i < p; i++) {
        sums[i] += rows[passed][i];
      }
    }
    double rest = rows.length - k;
    for (int i = 0; i < p; i++) {
      for (int j = 0; j <= i; j++) {
        // The sums of the two sides differ only in sign.
        double ofSums = sums[i] * sums[j];
        double before = (products[i * p + j] - ofSums / k) / (k - 1);
        double after = (allProducts[i * p + j] - products[i * p + j] - ofSums / rest) / (rest - 1);
        difference[i * p + j] = before - after;
        difference[j * p + i] = before - after;
      }
    }
    return difference;
  }

  private void addProducts(double[] row, double[] lowerTriangle) {
    for (int i = 0; i < p; i++) {
      for (int j = 0; j <= i; j++) {
        lowerTriangle[i * p + j] += row[i] * row[j];
      }
    }
  }

  private static double[][] standardized(double[][] raw) {
    double[][] rows = new double[raw.length][raw[0].length];
    for (int k = 0; k < raw[0].length; k++) {
      double mean = 0;
      for (double[] row : raw) {
        mean += (row[k] - raw[0][k]) / raw.length;
      }
      double squares = 0;
      for (int j = 0; j < raw.length; j++) {
        rows[j][k] = raw[j][k] - raw[0][k] - mean;
        squares += rows[j][k] * rows[j][k];
      }
      double deviation = Math.sqrt(squares / (raw.length - 1));
      for (double[] row : rows) {
        row[k] /= deviation;
      }
    }
    return rows;
  }
}
