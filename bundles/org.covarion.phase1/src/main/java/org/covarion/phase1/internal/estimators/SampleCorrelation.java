package org.covarion.phase1.internal.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.math.linear.Vectors;
import org.covarion.phase1.internal.Rows;

/**
 * The classical correlation matrix R, for estimators that pull it towards the identity and keep the
 * classical means and variances. Working on this scale makes them independent of units.
 */
final class SampleCorrelation {
  /** Keeps a shrunk matrix regular even where the data show no sampling error at all. */
  private static final double LEAST_INTENSITY = 1e-8;

  private final ReferenceData data;
  private final int p;
  private final double[] deviation;
  private final double[] matrix;
  private final double[][] scores;

  SampleCorrelation(List<String> variables, List<Subgroup> samples) {
    data = new ReferenceData(variables, samples).require(ReferenceData.LEAST_TO_REGULARIZE);
    p = variables.size();
    scores = data.deviations();
    double[] covariance = Rows.scatter(scores, new double[p], data.freedom());
    matrix = Rows.correlation(covariance, p);
    deviation = IntStream.range(0, p).mapToDouble(k -> Math.sqrt(covariance[k * p + k])).toArray();
    double stretch = Math.sqrt((double) scores.length / data.freedom());
    for (double[] row : scores) {
      Arrays.setAll(row, k -> row[k] / deviation[k] * stretch);
    }
  }

  /** R, as a flat matrix that must not be changed. */
  double[] matrix() {
    return matrix;
  }

  /** The n centred and scaled rows z for which R = Σ zz′/n. */
  double[][] scores() {
    return scores;
  }

  /**
   * Returns Ledoit and Wolf's weight on the identity: the sum over k ≠ l of the variance of r_kl,
   * Σ(z_k z_l − r_kl)²/n², as a share of that of r_kl², and at most 1.
   */
  double intensity() {
    double squares = Vectors.squaredLength(matrix) - p;
    double products = 0;
    for (double[] z : scores) {
      double earlier = 0;
      for (double entry : z) {
        products += 2 * earlier * entry * entry;
        earlier += entry * entry;
      }
    }
    double variance = (products / scores.length - squares) / scores.length;
    return squares <= Math.max(0, variance) ? 1 : Math.max(LEAST_INTENSITY, variance / squares);
  }

  /** Returns (1 − weight)·correlation + weight·I. */
  double[] blend(double[] correlation, double weight) {
    return IntStream.range(0, p * p)
        .mapToDouble(i -> i % (p + 1) == 0 ? 1 : (1 - weight) * correlation[i])
        .toArray();
  }

  /** Returns the baseline that has these correlations in place of R. */
  Baseline baseline(double[] correlation, Settings settings) {
    double[] covariance = new double[p * p];
    Arrays.setAll(covariance, i -> correlation[i] * (deviation[i / p] * deviation[i % p]));
    return data.baseline(Rows.mean(data.rows()), covariance, freedom(correlation), settings);
  }

  /**
   * Returns the degrees of freedom of the Wishart estimate with the same mean squared error, on the
   * scale of unit variances. An entry r on ν has variance v = (1 + r²)/ν. Multiplied by w it has
   * variance w²v and a squared bias of about (1 − w)²(r² − v). The answer is at least p + 2, below
   * which a Wishart estimate has no mean inverse; with fewer rows than that, it is only nominal.
   */
  private double freedom(double[] correlation) {
    double classical = 0;
    double variance = 0;
    double bias = 0;
    for (int i = 0; i < p * p; i++) {
      double r = matrix[i];
      double v = (1 + r * r) / data.freedom();
      double w = r == 0 ? 0 : correlation[i] / r;
      classical += v;
      variance += w * w * v;
      bias += (1 - w) * (1 - w) * (r * r - v);
    }
    return Math.max(p + 2, data.freedom() * classical / (variance + Math.max(0, bias)));
  }
}
