package org.covarion.math.statistic;

import java.util.Arrays;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.math.linear.Correlations;
import org.covarion.math.linear.Vectors;

/**
 * The log likelihood ratios of Surtihadi, Raghavachari and Runger (2004), for a rise in spread
 * about a known mean. Built from a description.
 *
 * <p>If the standard deviation of variable k is multiplied by c, the ratio is −n·ln c + A(1 −
 * c⁻²)/2 + B(1 − 1/c), where P = R⁻¹, A = P_kk·Σz_k² and B = Σz_k(Pz)_k − A. An unknown c ≥ 1 is
 * estimated by (B + √(B² + 4nA))/(2n). If all of Σ0 is multiplied by c, the estimate is Σu′u/(np)
 * and the ratio np(c − 1 − ln c)/2. The sums n, A and B of several samples add up to those of them
 * pooled. Threads can share this.
 */
public final class StructuredShifts {
  /** Which change to look for. */
  public static final Parameter<Case> CASE =
      Parameter.choice(
          "case",
          "One standard deviation rises by the factor c; one rises by any factor; or all rise"
              + " together",
          Case.KNOWN_FACTOR);

  /** The known factor. */
  public static final Parameter<Double> FACTOR =
      Parameter.real(
          "c",
          "The factor on a standard deviation, for case=known-factor",
          Range.openClosed(1, 1000),
          1.5);

  /** The three changes. */
  public enum Case {
    /** One standard deviation is multiplied by a known factor. */
    KNOWN_FACTOR,
    /** One standard deviation is multiplied by an unknown factor. */
    ANY_FACTOR,
    /** The whole covariance matrix is. */
    COMMON_FACTOR
  }

  private final int p;
  private final double[][] precision;
  private final Case change;
  private final double factor;
  private final double logFactor;

  /** Sets up the ratios for the case and the factor of a chart's settings. */
  public StructuredShifts(Setup setup) {
    p = setup.dimension();
    precision = Correlations.inverse(setup.baseline());
    change = setup.get(CASE);
    factor = setup.get(FACTOR);
    logFactor = Math.log(factor);
  }

  /** How many numbers the sums of a sample are. */
  public int width() {
    return 2 * p + 1;
  }

  /** Writes the sums of a sample, from a position on. */
  public void sum(Sample sample, double[] sums, int at) {
    Arrays.fill(sums, at, at + width(), 0);
    sums[at + 2 * p] = sample.size();
    for (int row = 0; row < sample.size(); row++) {
      double[] z = sample.standardized(row);
      for (int k = 0; k < p; k++) {
        double a = precision[k][k] * z[k] * z[k];
        sums[at + k] += a;
        sums[at + p + k] += z[k] * Vectors.dot(precision[k], z) - a;
      }
    }
  }

  /** Returns the ratio for the known factor on variable k. */
  public double ofKnownFactor(double[] sums, int k) {
    return ratio(sums, k, factor, logFactor);
  }

  /** Returns the largest ratio of the case. */
  public double largest(double[] sums) {
    double n = sums[2 * p];
    if (change == Case.COMMON_FACTOR) {
      double c = 0;
      for (int i = 0; i < 2 * p; i++) {
        c += sums[i] / (n * p);
      }
      return c > 1 ? n * p * (c - 1 - Math.log(c)) / 2 : 0;
    }
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < p; k++) {
      largest =
          Math.max(
              largest, change == Case.KNOWN_FACTOR ? ofKnownFactor(sums, k) : maximized(sums, k));
    }
    return largest;
  }

  /** The estimate is above 1 just if A + B is above n. */
  private double maximized(double[] sums, int k) {
    double n = sums[2 * p];
    double b = sums[p + k];
    if (sums[k] + b <= n) {
      return 0;
    }
    double c = Math.max(1, (b + Math.sqrt(b * b + 4 * n * sums[k])) / (2 * n));
    return ratio(sums, k, c, Math.log(c));
  }

  private double ratio(double[] sums, int k, double c, double logC) {
    return -sums[2 * p] * logC + sums[k] * (1 - 1 / (c * c)) / 2 + sums[p + k] * (1 - 1 / c);
  }
}
