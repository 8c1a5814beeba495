package org.covarion.design.internal.phase1;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Vectors;
import org.covarion.math.sample.RandomStream;
import org.covarion.runtime.internal.site.Fingerprint;

/**
 * Normal data sets that have the very correlations of the real one. Given their mean and scatter,
 * in-control normal rows are a uniformly random rotation of any rows with that mean and scatter. So
 * limits from such rotations hold for every true covariance, even under an estimator or a test that
 * is not affine invariant, where draws from the fitted covariance can double the false alarms.
 *
 * <p>A wild row can leave the real correlations all but singular. Those of the fit then stand in,
 * which changes nothing for an affine invariant method. A draw takes O(Np·min(N, p)).
 *
 * <p>Source: Langsrud (2005), Rotation tests, doi:10.1007/s11222-005-4789-5.
 */
final class Rotations {
  /** The least part of a variable's standard deviation that the others may leave unexplained. */
  private static final double LEAST_PIVOT = 1e-4;

  private final int count;
  private final int p;

  /** At most N − 1 rows whose outer products sum to the correlation matrix. */
  private final double[][] root;

  Rotations(double[][] rows, Baseline fit) {
    count = rows.length;
    p = fit.dimension();
    double[][] contrasts = contrasts(rows);
    root = contrasts.length <= p ? contrasts : triangle(contrasts).orElseGet(() -> triangle(fit));
  }

  /** Returns a digest of all that the draws depend on, but for the number of rows. */
  String fingerprint() {
    return Fingerprint.of(
        Arrays.stream(root).map(row -> Fingerprint.of(Arrays.toString(row))).toList().toString());
  }

  /** Returns rows with means of 0 and variances of 1. */
  double[][] draw(RandomStream random) {
    double[][] axes = axes(random);
    double[][] rows = new double[count][p];
    double scale = Math.sqrt(count - 1);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < root.length; j++) {
        add(rows[i], scale * axes[j + 1][i], root[j]);
      }
    }
    return rows;
  }

  /** Returns orthonormal vectors by Gram and Schmidt: a constant one, and then random ones. */
  private double[][] axes(RandomStream random) {
    double[][] axes = new double[root.length + 1][count];
    Arrays.fill(axes[0], 1 / Math.sqrt(count));
    for (int j = 1; j < axes.length; j++) {
      double[] axis = axes[j];
      random.normals(axis);
      for (int earlier = 0; earlier < j; earlier++) {
        add(axis, -Vectors.dot(axis, axes[earlier]), axes[earlier]);
      }
      double length = Math.sqrt(Vectors.squaredLength(axis));
      Arrays.setAll(axis, i -> axis[i] / length);
    }
    return axes;
  }

  /** Returns Helmert's N − 1 contrasts of the rows, with each column scaled to length 1. */
  private static double[][] contrasts(double[][] rows) {
    double[][] contrasts = new double[rows.length - 1][rows[0].length];
    for (int k = 0; k < rows[0].length; k++) {
      double mean = 0;
      double squares = 0;
      for (int i = 1; i < rows.length; i++) {
        double step = rows[i][k] - rows[0][k] - mean;
        mean += step / (i + 1);
        contrasts[i - 1][k] = step * Math.sqrt(i / (i + 1.0));
        squares += contrasts[i - 1][k] * contrasts[i - 1][k];
      }
      for (double[] contrast : contrasts) {
        contrast[k] /= Math.sqrt(squares);
      }
    }
    return contrasts;
  }

  /** Returns the transposed Cholesky factor of the real correlations, unless they are too tight. */
  private static Optional<double[][]> triangle(double[][] contrasts) {
    int p = contrasts[0].length;
    double[] correlation = new double[p * p];
    for (double[] row : contrasts) {
      for (int k = 0; k < p; k++) {
        for (int l = 0; l <= k; l++) {
          correlation[k * p + l] += row[k] * row[l];
        }
      }
    }
    return Optional.of(triangle(correlation, p))
        .filter(root -> IntStream.range(0, p).allMatch(k -> root[k][k] > LEAST_PIVOT));
  }

  private static double[][] triangle(Baseline fit) {
    int p = fit.dimension();
    double[] correlation = new double[p * p];
    Arrays.setAll(correlation, at -> fit.correlation(at / p, at % p));
    return triangle(correlation, p);
  }

  private static double[][] triangle(double[] correlation, int p) {
    double[] factor = new double[p * p];
    Cholesky.factor(correlation, p, factor);
    return IntStream.range(0, p)
        .mapToObj(j -> IntStream.range(0, p).mapToDouble(k -> factor[k * p + j]).toArray())
        .toArray(double[][]::new);
  }

  private static void add(double[] sum, double weight, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * term[i];
    }
  }
}
