package org.covarion.diagnostics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.math.sample.Forecaster;
import org.covarion.math.statistic.PooledRows;

/**
 * How far each mean, standard deviation and correlation of some rows lies from the baseline's, as a
 * score that is about N(0, 1) if it has not changed, whatever the others have done. Each allows for
 * the baseline's own error.
 *
 * <ul>
 *   <li>A mean is judged by the larger of the old spread and the new.
 *   <li>A variance is taken about the rows' own mean, by Paulson's approximation to F. Heavy tails
 *       in Phase I cost it degrees of freedom.
 *   <li>A correlation is on Fisher's scale. New noise in a variable weakens its correlations, so as
 *       much of that as its larger spread explains does not count.
 * </ul>
 */
public final class Scores {
  private static final int LEAST_FOR_VARIANCE = 3;
  private static final int LEAST_FOR_CORRELATION = 8;
  private static final double NEARLY_ONE = 1 - 1e-12;

  private final Baseline baseline;
  private final double rows;
  private final double freedom;
  private final double[] efficiency;

  /**
   * One parameter.
   *
   * @param kind its kind
   * @param k its variable
   * @param l the other variable of a correlation, and otherwise k again
   */
  public record Subject(ParameterChange.Kind kind, int k, int l) {}

  /** Sets up the scores against a baseline. */
  public Scores(Baseline baseline) {
    this.baseline = baseline;
    rows = baseline.estimation().map(fit -> (double) fit.rows()).orElse(Double.POSITIVE_INFINITY);
    freedom =
        baseline.estimation().map(Estimation::degreesOfFreedom).orElse(Double.POSITIVE_INFINITY);
    List<double[]> phaseOne =
        Forecaster.residuals(baseline).stream()
            .flatMap(sample -> Arrays.stream(sample.rows()))
            .toList();
    efficiency =
        IntStream.range(0, baseline.dimension())
            .mapToDouble(k -> efficiency(phaseOne, k))
            .toArray();
  }

  /**
   * The variance of a variance is (κ − 1)/2 times the normal one. A kurtosis within its own error
   * is taken as 3.
   */
  private static double efficiency(List<double[]> phaseOne, int k) {
    double excess =
        new DescriptiveStatistics(phaseOne.stream().mapToDouble(row -> row[k]).toArray())
            .getKurtosis();
    return excess > 2 * Math.sqrt(24.0 / phaseOne.size()) ? 2 / (2 + excess) : 1;
  }

  /** Returns every parameter: the means, the variances, and then the correlations. */
  public List<Subject> subjects() {
    int p = baseline.dimension();
    List<Subject> subjects = new ArrayList<>();
    IntStream.range(0, p).forEach(k -> subjects.add(new Subject(ParameterChange.Kind.MEAN, k, k)));
    IntStream.range(0, p)
        .forEach(k -> subjects.add(new Subject(ParameterChange.Kind.VARIANCE, k, k)));
    IntStream.range(0, p)
        .forEach(
            k ->
                IntStream.range(k + 1, p)
                    .forEach(
                        l -> subjects.add(new Subject(ParameterChange.Kind.CORRELATION, k, l))));
    return subjects;
  }

  /** The fewest rows that give a score of this kind. */
  public static int leastRows(ParameterChange.Kind kind) {
    return switch (kind) {
      case MEAN -> 1;
      case VARIANCE -> LEAST_FOR_VARIANCE;
      case CORRELATION -> LEAST_FOR_CORRELATION;
    };
  }

  /** Returns a score, which is 0 where the rows are too few. */
  public double of(Subject subject, PooledRows after) {
    if (after.count() < leastRows(subject.kind())) {
      return 0;
    }
    return switch (subject.kind()) {
      case MEAN ->
          ofMean(
              after.mean(subject.k()), after.covariance(subject.k(), subject.k()), after.count());
      case VARIANCE -> variance(subject.k(), after);
      case CORRELATION -> correlation(subject.k(), subject.l(), after);
    };
  }

  /** Returns the score of the mean of so many rows of anything whose in-control variance is 1. */
  public double ofMean(double mean, double variance, int count) {
    double t = mean / Math.sqrt(Math.max(1, variance) / count + 1 / rows);
    return Double.isFinite(freedom)
        ? Math.copySign(Math.sqrt(Math.max(0.5, freedom - 0.5) * Math.log1p(t * t / freedom)), t)
        : t;
  }

  private double variance(int k, PooledRows after) {
    double own = 2 / (9 * Math.max(2, efficiency[k] * (after.count() - 1)));
    double base = 2 / (9 * Math.max(2, efficiency[k] * freedom));
    double root = Math.cbrt(after.covariance(k, k));
    double paulson = ((1 - base) * root - (1 - own)) / Math.sqrt(base * root * root + own);
    // That levels off for a huge ratio, where the normal law of the logarithm still tells how clear
    // the change is.
    return root > 2 ? Math.max(paulson, Math.log(root) / Math.sqrt(own + base)) : paulson;
  }

  private double correlation(int k, int l, PooledRows after) {
    double usual = baseline.correlation(k, l);
    double weakened =
        usual
            / Math.sqrt(Math.max(1, after.covariance(k, k)) * Math.max(1, after.covariance(l, l)));
    double found = after.correlation(k, l);
    double nearest =
        Math.max(Math.min(usual, weakened), Math.min(found, Math.max(usual, weakened)));
    double variance = 1.0 / (after.count() - 3) + 1 / Math.max(1, freedom - 2);
    return after.covariance(k, k) * after.covariance(l, l) > 0
        ? (fisher(found) - fisher(nearest))
            / Math.sqrt(variance / Math.sqrt(efficiency[k] * efficiency[l]))
        : 0;
  }

  private static double fisher(double correlation) {
    return Math.log((1 + NEARLY_ONE * correlation) / (1 - NEARLY_ONE * correlation)) / 2;
  }
}
