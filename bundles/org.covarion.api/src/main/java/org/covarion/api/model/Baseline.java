package org.covarion.api.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The in-control model: named variables with their mean μ0 and covariance Σ0. Immutable. Whether Σ0
 * has full rank is judged where it is factorised.
 */
public final class Baseline {
  /** How far, as a correlation, a typed matrix may be from symmetric. */
  private static final double ASYMMETRY = 1e-9;

  private final List<String> variables;
  private final double[] mean;
  private final double[][] covariance;
  private @Nullable Estimation estimation;
  private @Nullable Prefilter prefilter;
  private List<Subgroup> samples = List.of();

  private Baseline(List<String> variables, double[] mean, double[][] covariance) {
    this.variables = variables;
    this.mean = mean;
    this.covariance = covariance;
  }

  /**
   * Returns a baseline whose parameters are taken as known.
   *
   * @throws InputException if names repeat, sizes disagree, a number is not finite, a variance is
   *     not positive or the matrix is not symmetric
   */
  public static Baseline of(List<String> variables, double[] mean, double[][] covariance) {
    checkShape(variables, mean, covariance);
    Baseline baseline = new Baseline(List.copyOf(variables), mean.clone(), copy(covariance));
    baseline.checkVariables();
    baseline.checkPairs();
    return baseline;
  }

  /** Returns p independent standard variables, named x1, x2 and so on. */
  public static Baseline standard(int p) {
    return standard(IntStream.rangeClosed(1, p).mapToObj(k -> "x" + k).toList());
  }

  /** Returns independent standard variables with these names. */
  public static Baseline standard(List<String> variables) {
    int p = variables.size();
    double[][] identity = new double[p][p];
    for (int k = 0; k < p; k++) {
      identity[k][k] = 1;
    }
    return of(variables, new double[p], identity);
  }

  /** Returns the same parameters, marked as estimates. */
  public Baseline estimatedBy(Estimation how) {
    return with(copy -> copy.estimation = how);
  }

  /**
   * Returns the same parameters as those of a prefilter's residuals.
   *
   * @throws InputException if the prefilter is for another number of variables
   */
  public Baseline behind(Prefilter forecast) {
    if (forecast.centre().length != mean.length) {
      throw new InputException(
          "prefilter",
          "it is for " + forecast.centre().length + " variables",
          "give it " + mean.length);
    }
    return with(copy -> copy.prefilter = forecast);
  }

  /** Returns the same baseline, with the {@link #samples} that it was fitted to. */
  public Baseline keeping(List<Subgroup> fitted) {
    return with(copy -> copy.samples = List.copyOf(fitted));
  }

  private Baseline with(Consumer<Baseline> change) {
    Baseline copy = new Baseline(variables, mean, covariance);
    copy.estimation = estimation;
    copy.prefilter = prefilter;
    copy.samples = samples;
    change.accept(copy);
    return copy;
  }

  /** The names of the variables, in the order of every vector and matrix. */
  public List<String> variables() {
    return variables;
  }

  /** The number of variables, p. */
  public int dimension() {
    return mean.length;
  }

  /** Returns a copy of μ0. */
  public double[] mean() {
    return mean.clone();
  }

  /** Returns a copy of Σ0. */
  public double[][] covariance() {
    return copy(covariance);
  }

  /** The standard deviation of variable k. */
  public double standardDeviation(int k) {
    return Math.sqrt(covariance[k][k]);
  }

  /** The correlation of variables k and l. */
  public double correlation(int k, int l) {
    return k == l ? 1 : covariance[k][l] / standardDeviation(k) / standardDeviation(l);
  }

  /** How the parameters were estimated; nothing if they are known. */
  public Optional<Estimation> estimation() {
    return Optional.ofNullable(estimation);
  }

  /** The forecast whose residuals μ0 and Σ0 describe, and the charts see. */
  public Optional<Prefilter> prefilter() {
    return Optional.ofNullable(prefilter);
  }

  /**
   * The Phase I samples as they were measured, in time order, if they were kept. One that was
   * missing or left out has no rows.
   */
  public List<Subgroup> samples() {
    return samples;
  }

  private static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  private static void checkShape(List<String> variables, double[] mean, double[][] covariance) {
    int p = variables.size();
    if (p == 0) {
      throw new InputException("variables", "there are none", "name at least one");
    }
    if (mean.length != p) {
      throw new InputException(
          "mean",
          "its length is " + mean.length,
          "give one number for each of " + p + " variables");
    }
    if (covariance.length != p || Arrays.stream(covariance).anyMatch(row -> row.length != p)) {
      throw new InputException(
          "covariance", "it is not " + p + " by " + p, "give a row and a column for each variable");
    }
  }

  private void checkVariables() {
    Set<String> seen = new HashSet<>();
    for (int k = 0; k < mean.length; k++) {
      String place = "variable '" + variables.get(k) + "'";
      double variance = covariance[k][k];
      if (!seen.add(variables.get(k))) {
        throw new InputException(place, "it is named twice", "give each variable its own name");
      }
      if (!Double.isFinite(mean[k]) || !Double.isFinite(variance)) {
        throw new InputException(
            place, "its mean or variance is too large to hold", "measure it in larger units");
      }
      if (variance <= 0) {
        throw new InputException(
            place,
            "its variance is " + Numbers.exact(variance),
            "a variance must be above 0, so leave out a variable that does not vary");
      }
    }
  }

  private void checkPairs() {
    for (int k = 0; k < mean.length; k++) {
      for (int l = 0; l < k; l++) {
        if (!(Math.abs(correlation(k, l) - correlation(l, k)) <= ASYMMETRY)) {
          throw new InputException(
              "covariance of '" + variables.get(l) + "' and '" + variables.get(k) + "'",
              "it is both "
                  + Numbers.exact(covariance[l][k])
                  + " and "
                  + Numbers.exact(covariance[k][l]),
              "make the matrix symmetric");
        }
      }
    }
  }
}
