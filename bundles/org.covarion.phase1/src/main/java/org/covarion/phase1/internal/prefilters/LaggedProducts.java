package org.covarion.phase1.internal.prefilters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.covarion.api.Spec;
import org.covarion.api.model.Prefilter;

/**
 * The sums of squares and products, about their means, of each row and the q rows before it. The
 * variables are scaled to unit variance first, so that units do not matter. Every autoregression up
 * to order q follows from them.
 */
final class LaggedProducts {
  /**
   * Keeps a regression solvable where its regressors depend on each other, and changes no other.
   */
  private static final double RIDGE = 1e-12;

  private final int p;
  private final double[] centre;
  private final double[] scale;
  private final int count;
  private final RealMatrix products;

  /** Block l of the products is the row l steps back. */
  LaggedProducts(List<double[][]> stretches, int order) {
    double[][] all = stretches.stream().flatMap(Arrays::stream).toArray(double[][]::new);
    p = all[0].length;
    centre = new double[p];
    scale = new double[p];
    for (int k = 0; k < p; k++) {
      int variable = k;
      double[] column = Arrays.stream(all).mapToDouble(row -> row[variable]).toArray();
      centre[k] = StatUtils.mean(column);
      double deviation = Math.sqrt(StatUtils.variance(column, centre[k]));
      scale[k] = deviation > 0 ? deviation : 1;
    }
    count = usable(stretches, order);
    products = sum(stretches, order);
  }

  /** How many rows have so many before them. */
  static int usable(List<double[][]> stretches, int order) {
    return stretches.stream().mapToInt(rows -> Math.max(0, rows.length - order)).sum();
  }

  private RealMatrix sum(List<double[][]> stretches, int order) {
    int width = p * (order + 1);
    double[][] sums = new double[width][width];
    double[] totals = new double[width];
    double[] joined = new double[width];
    for (double[][] rows : stretches) {
      for (int t = 0; t < rows.length; t++) {
        System.arraycopy(joined, 0, joined, p, width - p);
        for (int k = 0; k < p; k++) {
          joined[k] = (rows[t][k] - centre[k]) / scale[k];
        }
        for (int i = 0; t >= order && i < width; i++) {
          double value = joined[i];
          double[] row = sums[i];
          totals[i] += value;
          for (int j = 0; j <= i; j++) {
            row[j] += value * joined[j];
          }
        }
      }
    }
    for (int i = 0; i < width; i++) {
      for (int j = 0; j <= i; j++) {
        sums[i][j] = (sums[i][j] - totals[i] * totals[j] / count) / count + (i == j ? RIDGE : 0);
        sums[j][i] = sums[i][j];
      }
    }
    return MatrixUtils.createRealMatrix(sums);
  }

  /**
   * Returns the least-squares slopes, p by p·order, on all the variables or on each one's own past.
   */
  RealMatrix slopes(int order, boolean full) {
    if (full) {
      return regress(
          IntStream.range(0, p).toArray(), IntStream.range(p, p * (order + 1)).toArray());
    }
    RealMatrix slopes = MatrixUtils.createRealMatrix(p, p * order);
    for (int k = 0; k < p; k++) {
      int[] own = IntStream.iterate(k + p, at -> at + p).limit(order).toArray();
      RealMatrix found = regress(new int[] {k}, own);
      for (int l = 0; l < order; l++) {
        slopes.setEntry(k, l * p + k, found.getEntry(0, l));
      }
    }
    return slopes;
  }

  private RealMatrix regress(int[] outputs, int[] inputs) {
    return new LUDecomposition(products.getSubMatrix(inputs, inputs), 0)
        .getSolver()
        .solve(products.getSubMatrix(inputs, outputs))
        .transpose();
  }

  /**
   * Returns Schwarz's criterion of a fit, per row. The rows must be enough for the errors'
   * covariance.
   */
  double criterion(int order, boolean full) {
    int last = p * (order + 1) - 1;
    RealMatrix weights = MatrixUtils.createRealMatrix(p, last + 1);
    weights.setSubMatrix(MatrixUtils.createRealIdentityMatrix(p).getData(), 0, 0);
    weights.setSubMatrix(slopes(order, full).scalarMultiply(-1).getData(), 0, p);
    RealMatrix errors =
        weights.multiply(products.getSubMatrix(0, last, 0, last)).multiply(weights.transpose());
    RealMatrix triangle = new LUDecomposition(errors, 0).getU();
    double logDeterminant =
        IntStream.range(0, p).mapToDouble(k -> Math.log(Math.abs(triangle.getEntry(k, k)))).sum();
    return logDeterminant + Math.log(count) / count * order * p * (full ? p : 1);
  }

  /** Returns a fit in the data's units. */
  Prefilter prefilter(Spec spec, int order, boolean full) {
    RealMatrix slopes = slopes(order, full);
    double[][][] lags = new double[order][p][p];
    for (int k = 0; k < p; k++) {
      for (int at = 0; at < p * order; at++) {
        lags[at / p][k][at % p] = slopes.getEntry(k, at) * (scale[k] / scale[at % p]);
      }
    }
    return new Prefilter(spec, centre, lags, 0);
  }
}
