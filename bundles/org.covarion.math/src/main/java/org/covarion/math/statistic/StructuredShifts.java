package org.covarion.math.statistic;

import org.covarion.api.chart.Sample;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Whitening;

/**
 * Log likelihood ratios for a change in the standard deviation of one variable, or of all, with the
 * mean and the correlations unchanged. Immutable.
 *
 * <p>With e = x − μ0 and Ω = Σ0⁻¹, n rows give A_k = Ω_kk·Σe_k² and B_k = Σe_k·Σ_{l≠k}Ω_kl·e_l. The
 * log ratio for a factor c on the standard deviation of variable k is −n·ln c + A_k(1 − c⁻²)/2 +
 * B_k(1 − 1/c). The <em>sums</em> n, A_k and B_k are held in one array; to pool subgroups, add
 * their arrays entry by entry. Finding the sums costs O(p²) given the scatter, and a maximum O(p).
 *
 * <p>Source: the three cases of Surtihadi, Raghavachari and Runger (2004), derived from their
 * description in Ebadi et al., section 3.
 */
public final class StructuredShifts {
  private final int p;

  /** The inverse of the correlation matrix, which serves for Ω with standardised rows. */
  private final double[] precision;

  /** Sets up the ratios for a process. */
  public StructuredShifts(Baseline baseline) {
    p = baseline.dimension();
    Whitening whitening = new Whitening(baseline);
    double[][] columns = new double[p][p];
    precision = new double[p * p];
    for (int k = 0; k < p; k++) {
      columns[k][k] = 1;
      whitening.decorrelate(columns[k], columns[k]);
      for (int l = 0; l <= k; l++) {
        for (int i = k; i < p; i++) {
          precision[k * p + l] += columns[k][i] * columns[l][i];
        }
        precision[l * p + k] = precision[k * p + l];
      }
    }
  }

  /** The length of an array of sums. */
  public int length() {
    return 2 * p + 1;
  }

  /** Sets the sums to those of one sample, of which it reads the moments. */
  public void sum(Sample sample, double[] sums) {
    int n = sample.size();
    double[] scatter = sample.standardizedScatter().matrix();
    double[] mean = sample.standardizedMean();
    for (int k = 0; k < p; k++) {
      sums[p + k] = 0;
      for (int l = 0; l < p; l++) {
        double term = precision[k * p + l] * (scatter[k * p + l] + n * mean[k] * mean[l]);
        if (l == k) {
          sums[k] = term;
        } else {
          sums[p + k] += term;
        }
      }
    }
    sums[2 * p] = n;
  }

  /** Returns the log ratio for the factor c on the standard deviation of variable k. */
  public double logRatio(double[] sums, int k, double c) {
    return gain(sums, k, c) - sums[2 * p] * Math.log(c);
  }

  /** Case 1: returns the largest log ratio of any variable, for a known factor c. */
  public double ofKnownFactor(double[] sums, double c) {
    double best = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < p; k++) {
      best = Math.max(best, gain(sums, k, c));
    }
    return best - sums[2 * p] * Math.log(c);
  }

  /**
   * Case 2: returns the largest log ratio of any variable, each at its own best factor (B_k +
   * √(B_k² + 4nA_k))/(2n). For decreases it is infinite if a variable is on target in every row.
   *
   * @param decreases whether factors below 1 count too
   */
  public double ofUnknownFactor(double[] sums, boolean decreases) {
    double n = sums[2 * p];
    double best = 0;
    for (int k = 0; k < p; k++) {
      double a = sums[k];
      double b = sums[p + k];
      if (decreases || a + b > n) {
        double root = Math.sqrt(b * b + 4 * n * a);
        double c = b < 0 ? 2 * a / (root - b) : (b + root) / (2 * n);
        best = Math.max(best, c > 0 ? logRatio(sums, k, c) : Double.POSITIVE_INFINITY);
      }
    }
    return best;
  }

  /**
   * Case 3: returns np(c − 1 − ln c)/2, the log ratio for Σ = cΣ0 at the best c = Σe′Ωe/(np).
   *
   * @param decreases whether factors below 1 count too
   */
  public double ofCommonFactor(double[] sums, boolean decreases) {
    double squares = 0;
    for (int i = 0; i < 2 * p; i++) {
      squares += sums[i];
    }
    double count = sums[2 * p] * p;
    double c = Math.max(squares / count, decreases ? 0 : 1);
    return count * (c - 1 - Math.log(c)) / 2;
  }

  private double gain(double[] sums, int k, double c) {
    double inverse = 1 / c;
    return (1 - inverse) * (sums[k] * (1 + inverse) / 2 + sums[p + k]);
  }
}
