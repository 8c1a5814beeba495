package org.covarion.math.linear;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.model.Baseline;

/**
 * The maps between raw rows x, standardised rows z and whitened rows u. It factorises the
 * correlation matrix rather than the covariance, so that units never matter. Immutable.
 */
public final class Whitening {
  /** A standardised regression coefficient below this does not make a variable worth naming. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final int MOST_NAMED = 8;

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
      throw notPositiveDefinite(baseline.variables());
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

  private InputException notPositiveDefinite(List<String> names) {
    List<Integer> dependent =
        IntStream.range(0, p).filter(k -> factor[k * p + k] == 0).boxed().toList();
    int first = dependent.get(0);
    String partners = quote(names, partnersOf(first));
    double explained = IntStream.range(0, first).mapToDouble(k -> square(first, k)).sum();
    if (explained > 1 + 1e-6) {
      return new InputException(
          "covariance",
          "it is not positive definite: no data can correlate '"
              + names.get(first)
              + "' with "
              + partners
              + " in that way",
          "check those entries");
    }
    return new InputException(
        "covariance",
        "it is singular: '" + names.get(first) + "' is a linear combination of " + partners,
        "leave out " + quote(names, dependent) + " by naming the other variables in --columns");
  }

  private double square(int i, int j) {
    return factor[i * p + j] * factor[i * p + j];
  }

  /** Regresses the first dependent variable on those before it, by back substitution. */
  private List<Integer> partnersOf(int dependent) {
    double[] coefficient = new double[dependent];
    for (int j = dependent - 1; j >= 0; j--) {
      double sum = factor[dependent * p + j];
      for (int i = j + 1; i < dependent; i++) {
        sum -= factor[i * p + j] * coefficient[i];
      }
      coefficient[j] = sum / factor[j * p + j];
    }
    return IntStream.range(0, dependent)
        .filter(j -> Math.abs(coefficient[j]) > NEGLIGIBLE)
        .boxed()
        .toList();
  }

  private static String quote(List<String> names, List<Integer> which) {
    String rest = which.size() > MOST_NAMED ? " and " + (which.size() - MOST_NAMED) + " more" : "";
    return which.stream()
        .limit(MOST_NAMED)
        .map(k -> "'" + names.get(k) + "'")
        .collect(Collectors.joining(", ", "", rest));
  }
}
