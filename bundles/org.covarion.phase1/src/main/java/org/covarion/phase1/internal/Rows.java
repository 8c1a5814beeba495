package org.covarion.phase1.internal;

import java.util.Arrays;

/** Sums over the rows of a table. */
public final class Rows {
  private Rows() {}

  /** Sums the differences from the first row, so that a large offset costs no precision. */
  public static double[] mean(double[][] rows) {
    double[] first = rows[0];
    double[] mean = new double[first.length];
    for (double[] row : rows) {
      for (int k = 0; k < mean.length; k++) {
        mean[k] += row[k] - first[k];
      }
    }
    Arrays.setAll(mean, k -> first[k] + mean[k] / rows.length);
    return mean;
  }

  /** Returns Σ(x − centre)(x − centre)′/divisor, as a flat p × p matrix. */
  public static double[] scatter(double[][] rows, double[] centre, double divisor) {
    int p = centre.length;
    double[][] sums = new double[p][p];
    double[] deviation = new double[p];
    for (double[] row : rows) {
      for (int k = 0; k < p; k++) {
        double entry = row[k] - centre[k];
        double[] sum = sums[k];
        deviation[k] = entry;
        for (int l = 0; l <= k; l++) {
          sum[l] += entry * deviation[l];
        }
      }
    }
    double[] scatter = new double[p * p];
    for (int k = 0; k < p; k++) {
      for (int l = 0; l <= k; l++) {
        scatter[k * p + l] = sums[k][l] / divisor;
        scatter[l * p + k] = scatter[k * p + l];
      }
    }
    return scatter;
  }

  /** Returns the sample covariance of at least two rows. */
  public static double[] covariance(double[][] rows) {
    return scatter(rows, mean(rows), rows.length - 1);
  }

  /** Scales a covariance matrix to unit variances. A constant variable gets zeros. */
  public static double[] correlation(double[] covariance, int p) {
    double[] correlation = new double[p * p];
    for (int k = 0; k < p; k++) {
      for (int l = 0; l < p; l++) {
        double scale = Math.sqrt(covariance[k * p + k]) * Math.sqrt(covariance[l * p + l]);
        correlation[k * p + l] = scale == 0 ? 0 : covariance[k * p + l] / scale;
      }
    }
    return correlation;
  }

  /** Returns the values of one variable. */
  public static double[] column(double[][] rows, int k) {
    return Arrays.stream(rows).mapToDouble(row -> row[k]).toArray();
  }

  /** Returns the rows at some positions. */
  public static double[][] select(double[][] rows, int[] positions) {
    return Arrays.stream(positions).mapToObj(i -> rows[i]).toArray(double[][]::new);
  }

  /** Returns x − y. */
  public static double[] difference(double[] x, double[] y) {
    double[] difference = new double[x.length];
    Arrays.setAll(difference, k -> x[k] - y[k]);
    return difference;
  }

  /** Returns a multiple of x. */
  public static double[] times(double factor, double[] x) {
    return Arrays.stream(x).map(entry -> factor * entry).toArray();
  }
}
