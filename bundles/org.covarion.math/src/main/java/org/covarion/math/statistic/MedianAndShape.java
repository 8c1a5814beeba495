package org.covarion.math.statistic;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Vectors;

/**
 * Hettmansperger and Randles's affine equivariant median θ, with Tyler's shape V. With V = CC′, the
 * unit vectors s of C⁻¹(x − θ) have mean 0, and ss′ has mean I/p. The shape has determinant 1, and
 * is proportional to Σ for any elliptical law.
 *
 * <p>The fit starts from the medians and median deviations of the columns. With r the length of
 * C⁻¹(x − θ), it repeats
 *
 * <pre>
 * θ ← Σ(x/r) / Σ(1/r),   V ∝ Σ(x − θ)(x − θ)′/r²,
 * </pre>
 *
 * at O(Np²) a round. The median may settle on a row, which then has no direction. So r is never
 * taken below a ten-thousandth of its median, which lets such a row fade out smoothly. Immutable.
 *
 * <p>Source: Hettmansperger and Randles (2002), doi:10.1093/biomet/89.4.851.
 */
public final class MedianAndShape {
  private static final double TOLERANCE = 1e-9;
  private static final double ROUGH_TOLERANCE = 1e-4;
  private static final double NEAREST = 1e-4;
  private static final int MOST_ROUNDS = 500;

  private final int p;
  private final double[] origin;
  private final double[] unit;
  private final double[] centre;
  private final double[] factor;

  /** Works on (x − origin)/unit, so that units and offsets cost no precision. */
  private MedianAndShape(double[][] rows, boolean centred) {
    p = rows[0].length;
    origin = new double[p];
    unit = new double[p];
    centre = new double[p];
    factor = new double[p * p];
    double[] column = new double[rows.length];
    for (int k = 0; k < p; k++) {
      for (int i = 0; i < rows.length; i++) {
        column[i] = rows[i][k];
      }
      origin[k] = centred ? 0 : OrderStatistics.median(column);
      unit[k] = OrderStatistics.spread(column, origin[k]);
      factor[k * p + k] = 1;
    }
  }

  /**
   * Fits more than p + 1 rows.
   *
   * @return nothing if there is no such fit, because a share of q/p of the rows or more lie in a
   *     flat of q dimensions
   */
  public static Optional<MedianAndShape> fit(double[][] rows) {
    return new MedianAndShape(rows, false).converge(rows, false);
  }

  /** The same, for rows whose centre is known to be zero. This is Tyler's estimator. */
  public static Optional<MedianAndShape> fitAboutZero(double[][] rows) {
    return new MedianAndShape(rows, true).converge(rows, true);
  }

  /** Returns θ. */
  public double[] median() {
    return IntStream.range(0, p).mapToDouble(k -> origin[k] + unit[k] * centre[k]).toArray();
  }

  /** Returns the lower triangular C, as a flat p × p matrix. */
  public double[] shapeFactor() {
    double size = meanUnit();
    return IntStream.range(0, p * p).mapToDouble(i -> factor[i] * (unit[i / p] / size)).toArray();
  }

  /** Returns V, as a flat p × p matrix. */
  public double[] shape() {
    double[] shape = new double[p * p];
    Cholesky.expand(shapeFactor(), p, shape);
    return shape;
  }

  /** Returns (x − θ)′V⁻¹(x − θ) for each row. */
  public double[] squaredDistances(double[][] rows) {
    double size = meanUnit();
    double[] u = new double[p];
    return Arrays.stream(rows).mapToDouble(row -> size * size * whiten(row, u)).toArray();
  }

  private double meanUnit() {
    return Math.exp(Vectors.logProduct(unit, p, 1) / p);
  }

  /** Sets u = C⁻¹(x − θ) on the working scale, and returns its squared length. */
  private double whiten(double[] row, double[] u) {
    for (int k = 0; k < p; k++) {
      u[k] = (row[k] - origin[k]) / unit[k] - centre[k];
    }
    Cholesky.solve(factor, p, u, u);
    return Vectors.squaredLength(u);
  }

  private Optional<MedianAndShape> converge(double[][] rows, boolean centred) {
    if (Arrays.stream(unit).anyMatch(spread -> spread == 0)) {
      return Optional.empty();
    }
    double[] u = new double[p];
    double[] lengths = Arrays.stream(rows).mapToDouble(row -> Math.sqrt(whiten(row, u))).toArray();
    double nearest = NEAREST * OrderStatistics.spread(lengths, 0);
    double change = 1;
    for (int round = 0; round < MOST_ROUNDS && change > TOLERANCE; round++) {
      change = step(rows, centred, nearest);
    }
    return change < ROUGH_TOLERANCE && isRegular() ? Optional.of(this) : Optional.empty();
  }

  /** Whether no variable has shrunk to nothing beside the others, or come to depend on them. */
  private boolean isRegular() {
    double[] shape = new double[p * p];
    Cholesky.expand(factor, p, shape);
    double[] variances =
        IntStream.range(0, p).mapToDouble(k -> shape[k * p + k]).sorted().toArray();
    return variances[0] > NEAREST * NEAREST * variances[p - 1]
        && Cholesky.factor(shape, p, new double[p * p]) == p;
  }

  /** Takes one round in whitened terms. Returns the size of the change, or NaN if V collapses. */
  private double step(double[][] rows, boolean centred, double nearest) {
    double[] u = new double[p];
    double[] signs = new double[p];
    double[] products = new double[p * p];
    double weights = 0;
    for (double[] row : rows) {
      double weight = 1 / Math.max(nearest, Math.sqrt(whiten(row, u)));
      weights += weight;
      for (int k = 0; k < p; k++) {
        u[k] *= weight;
        signs[k] += u[k];
        for (int l = 0; l <= k; l++) {
          products[k * p + l] += u[k] * u[l];
        }
      }
    }
    double change = centred ? 0 : Vectors.largestMagnitude(signs) / rows.length;
    if (!centred) {
      Cholesky.multiply(factor, p, signs, signs);
      for (int k = 0; k < p; k++) {
        centre[k] += signs[k] / weights;
      }
    }
    return Math.max(change, reshape(products));
  }

  private double reshape(double[] products) {
    double[] update = new double[p * p];
    if (Cholesky.factor(products, p, update) < p) {
      return Double.NaN;
    }
    double size = Math.exp(Cholesky.logDeterminant(update, p) / (2 * p));
    Arrays.setAll(update, i -> update[i] / size);
    double change = 0;
    for (int i = 0; i < p * p; i++) {
      change = Math.max(change, Math.abs(update[i] - (i % (p + 1) == 0 ? 1 : 0)));
    }
    Cholesky.premultiply(factor, p, update);
    System.arraycopy(update, 0, factor, 0, p * p);
    return change;
  }
}
