package org.covarion.math.linear;

import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Names;
import org.covarion.api.model.Baseline;

/**
 * The maps between raw rows x, standardised rows z and whitened rows u. It factorises the
 * correlation matrix rather than the covariance, so that units never matter. Immutable.
 */
public final class Whitening {
  private final int p;
  private final double[] mean;
  private final double[] deviation;
  private final double[] factor;

  /**
   * Factorises a baseline.
   *
   * @throws InputException if its covariance matrix is not positive definite, naming the variables
   */
  public Whitening(Baseline baseline) {
    p = baseline.dimension();
    mean = baseline.mean();
    deviation = IntStream.range(0, p).mapToDouble(baseline::standardDeviation).toArray();
    factor = new double[p * p];
    double[] correlation = new double[p * p];
    for (int k = 0; k < p; k++) {
      for (int l = 0; l <= k; l++) {
        correlation[k * p + l] = baseline.correlation(k, l);
      }
    }
    if (Cholesky.factor(correlation, p, factor) < p) {
      throw notPositiveDefinite(baseline);
    }
  }

  /** Returns a baseline, once it is known that the constructor accepts it. */
  public static Baseline check(Baseline baseline) {
    new Whitening(baseline);
    return baseline;
  }

  /** The number of variables, p. */
  public int dimension() {
    return p;
  }

  /** Sets z from x. Here and below, the two may be the same array. */
  public void standardize(double[] x, double[] z) {
    for (int k = 0; k < p; k++) {
      z[k] = (x[k] - mean[k]) / deviation[k];
    }
  }

  /** Sets x from z. */
  public void unstandardize(double[] z, double[] x) {
    for (int k = 0; k < p; k++) {
      x[k] = mean[k] + deviation[k] * z[k];
    }
  }

  /** Sets u from z. */
  public void decorrelate(double[] z, double[] u) {
    Cholesky.solve(factor, p, z, u);
  }

  /** Sets z from u. */
  public void correlate(double[] u, double[] z) {
    Cholesky.multiply(factor, p, u, z);
  }

  /** Turns the lower triangular factor of a whitened scatter into that of the standardised one. */
  public void correlateFactor(double[] triangle) {
    Cholesky.premultiply(factor, p, triangle);
  }

  /** Returns ln det Σ0. */
  public double logDeterminant() {
    return Cholesky.logDeterminant(factor, p) + 2 * Vectors.logProduct(deviation, p, 1);
  }

  /** Returns the lower triangular B for which BB′ is another baseline's covariance, whitened. */
  public double[] relativeFactor(Whitening other) {
    double[] relative = new double[p * p];
    double[] column = new double[p];
    for (int j = 0; j < p; j++) {
      for (int i = 0; i < p; i++) {
        column[i] = other.factor[i * p + j] * (other.deviation[i] / deviation[i]);
      }
      decorrelate(column, column);
      for (int i = j; i < p; i++) {
        relative[i * p + j] = column[i];
      }
    }
    return relative;
  }

  private InputException notPositiveDefinite(Baseline baseline) {
    Collinearity collinearity = new Collinearity(baseline.variables(), factor);
    List<String> redundant = collinearity.redundant();
    String singular = "it is singular: " + collinearity.describe();
    if (baseline.estimation().isPresent()) {
      return new InputException(
          "covariance",
          singular,
          "add "
              + Collinearity.dropOption(redundant)
              + " to leave out what is redundant, or keep every column with --estimator shrinkage");
    }
    return collinearity
        .contradiction()
        .map(
            clash ->
                new InputException(
                    "covariance", "it is not positive definite: " + clash, "check those entries"))
        .orElseGet(
            () ->
                new InputException(
                    "covariance",
                    singular,
                    "take " + Names.quoted(redundant) + " out of the baseline"));
  }
}
