package org.covarion.phase1.internal.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.covarion.math.law.Roots;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Vectors;
import org.covarion.math.sample.RandomStream;

/**
 * How an affine equivariant estimator errs at the normal law, found by a seeded simulation.
 *
 * <p>A multiple of a Wishart law is fitted to the simulated estimates by maximum likelihood. That
 * matches their mean trace, which gives the small-sample factor, and their mean log determinant,
 * which gives the degrees of freedom.
 *
 * @param factor what makes the estimate unbiased
 * @param freedom the degrees of freedom of the Wishart estimate that it then resembles
 */
record WishartFit(double factor, double freedom) {
  private static final long SEED = 0xca11b;
  private static final int MOST_ROWS = 500;
  private static final int MOST_ROWS_PER_VARIABLE = 20;

  /** Returns the size to simulate for a table of n rows, which is less than n if that is large. */
  static int simulatedRows(int n, int p) {
    return Math.min(n, Math.max(MOST_ROWS, MOST_ROWS_PER_VARIABLE * p));
  }

  /** Returns standard normal tables. Many variables need few, as each table then tells more. */
  static List<double[][]> tables(int n, int p) {
    RandomStream random = new RandomStream(SEED);
    double[][][] tables = new double[Math.max(4, Math.min(200, 600 / p))][n][p];
    Arrays.stream(tables).flatMap(Arrays::stream).forEach(random::normals);
    return List.of(tables);
  }

  /** Fits estimates of the p × p identity matrix. */
  static WishartFit of(List<double[]> estimates, int p) {
    double[] factor = new double[p * p];
    double variance = 0;
    double logDeterminant = 0;
    for (double[] estimate : estimates) {
      Cholesky.factor(estimate, p, factor);
      variance += Vectors.trace(estimate, p) / p / estimates.size();
      logDeterminant += Cholesky.logDeterminant(factor, p) / estimates.size();
    }
    double target = logDeterminant - p * Math.log(variance);
    if (target <= meanLogDeterminant(p, p)) {
      return new WishartFit(1 / variance, p);
    }
    double excess =
        Roots.ofIncreasing(x -> meanLogDeterminant(p, p + Math.exp(x)) - target, 0, 1, 1e-6);
    return new WishartFit(1 / variance, p + Math.exp(excess));
  }

  /**
   * Carries this over to a table so many times as long: bias falls as 1/N, and information grows as
   * N.
   */
  WishartFit stretched(double ratio) {
    return new WishartFit(Math.pow(factor, 1 / ratio), freedom * ratio);
  }

  /** Returns the same fit, for an estimate that needs so many times the factor. */
  WishartFit times(double multiple) {
    return new WishartFit(factor * multiple, freedom);
  }

  /** Returns E ln det S, for a Wishart estimate of the identity on ν degrees of freedom. */
  private static double meanLogDeterminant(int p, double nu) {
    return IntStream.range(0, p)
        .mapToDouble(k -> Gamma.digamma((nu - k) / 2) - Math.log(nu / 2))
        .sum();
  }
}
