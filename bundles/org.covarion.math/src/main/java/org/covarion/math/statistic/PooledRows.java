package org.covarion.math.statistic;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covarion.api.diagnosis.ParameterChange;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;

/**
 * The count, means, spreads and correlations of some rows, on the scale of a baseline: z = (x −
 * μ0)/σ0. Rows are added one at a time, in O(p²), by Welford's recursion.
 */
public final class PooledRows {
  private final Baseline baseline;
  private final double[] centre;
  private final double[] deviations;
  private final double[] mean;
  private final double[][] scatter;
  private final double[] step;
  private int count;

  /** Begins with no rows. */
  public PooledRows(Baseline baseline) {
    this.baseline = baseline;
    centre = baseline.mean();
    int p = centre.length;
    deviations = IntStream.range(0, p).mapToDouble(baseline::standardDeviation).toArray();
    mean = new double[p];
    scatter = IntStream.range(0, p).mapToObj(k -> new double[k + 1]).toArray(double[][]::new);
    step = new double[p];
  }

  /** Returns the pool of these samples. */
  public static PooledRows of(Baseline baseline, List<Subgroup> samples) {
    PooledRows pooled = new PooledRows(baseline);
    samples.forEach(pooled::add);
    return pooled;
  }

  /** Adds the rows of a sample. */
  public void add(Subgroup sample) {
    for (double[] row : sample.rows()) {
      count++;
      for (int k = 0; k < mean.length; k++) {
        step[k] = (row[k] - centre[k]) / deviations[k] - mean[k];
        mean[k] += step[k] / count;
        double weighted = step[k] * (count - 1) / count;
        double[] products = scatter[k];
        for (int l = 0; l <= k; l++) {
          products[l] += weighted * step[l];
        }
      }
    }
  }

  /** How many rows there are. */
  public int count() {
    return count;
  }

  /** The mean of z_k. */
  public double mean(int k) {
    return mean[k];
  }

  /** The sample covariance of z_k and z_l; 0 for a single row. */
  public double covariance(int k, int l) {
    return scatter[Math.max(k, l)][Math.min(k, l)] / Math.max(1, count - 1);
  }

  /** The sample covariance of two weighted sums of z. */
  public double covariance(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < mean.length; k++) {
      for (int l = 0; l < mean.length; l++) {
        sum += first[k] * second[l] * covariance(k, l);
      }
    }
    return sum;
  }

  /** The correlation of z_k and z_l; 0 if either is constant. */
  public double correlation(int k, int l) {
    double product = Math.sqrt(covariance(k, k)) * Math.sqrt(covariance(l, l));
    return product > 0 ? Math.max(-1, Math.min(1, covariance(k, l) / product)) : 0;
  }

  /**
   * Returns a parameter of these rows in the data's units; for a variance, its root. Only a
   * correlation reads l.
   */
  public double value(ParameterChange.Kind kind, int k, int l) {
    return switch (kind) {
      case MEAN -> centre[k] + deviations[k] * mean[k];
      case VARIANCE -> deviations[k] * Math.sqrt(covariance(k, k));
      case CORRELATION -> correlation(k, l);
    };
  }

  /** Returns the change in that parameter, from the baseline to these rows. */
  public ParameterChange change(ParameterChange.Kind kind, int k, int l, double score) {
    List<String> names = baseline.variables();
    double after = value(kind, k, l);
    return switch (kind) {
      case MEAN -> new ParameterChange(kind, List.of(names.get(k)), centre[k], after, score);
      case VARIANCE ->
          new ParameterChange(kind, List.of(names.get(k)), deviations[k], after, score);
      case CORRELATION ->
          new ParameterChange(
              kind,
              List.of(names.get(Math.min(k, l)), names.get(Math.max(k, l))),
              baseline.correlation(k, l),
              after,
              score);
    };
  }

  /**
   * Returns the means and the covariance in the data's units, unless a variable is constant. It
   * need not have full rank.
   */
  public Optional<Baseline> moments() {
    int p = mean.length;
    if (IntStream.range(0, p).anyMatch(k -> !(covariance(k, k) > 0))) {
      return Optional.empty();
    }
    double[][] covariance = new double[p][p];
    for (int k = 0; k < p; k++) {
      for (int l = 0; l < p; l++) {
        covariance[k][l] = covariance(k, l) * (deviations[k] * deviations[l]);
      }
    }
    double[] means =
        IntStream.range(0, p).mapToDouble(k -> value(ParameterChange.Kind.MEAN, k, k)).toArray();
    return Optional.of(Baseline.of(baseline.variables(), means, covariance));
  }
}
