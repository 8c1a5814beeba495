package org.covarion.workflow.internal.checks;

import java.util.Arrays;
import java.util.List;
import org.covarion.math.linear.Vectors;
import org.covarion.workflow.internal.checks.Columns.Series;

/** Tests of the third and fourth moments, for centred vectors of length 1. */
final class Shape {
  private Shape() {}

  /** Tests the skewness √b₁ by the transformation of D'Agostino (1970), which needs n ≥ 8. */
  static Effect skewness(Series series) {
    double n = series.values().length;
    double skewness = Math.sqrt(n) * Arrays.stream(series.values()).map(x -> x * x * x).sum();
    double y = skewness * Math.sqrt((n + 1) * (n + 3) / (6 * (n - 2)));
    double beta =
        3 * (n * n + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9));
    double w2 = Math.sqrt(2 * (beta - 1)) - 1;
    double t = Math.abs(y) * Math.sqrt((w2 - 1) / 2);
    double score = Math.log(t + Math.hypot(t, 1)) / Math.sqrt(Math.log(w2) / 2);
    return Effect.ofScore(series.name(), skewness, score);
  }

  /** Returns Mardia's kurtosis b₂, the mean fourth power of distance, for orthogonal vectors. */
  static double kurtosis(List<Series> orthogonal) {
    double[] leverage = new double[orthogonal.get(0).values().length];
    for (Series series : orthogonal) {
      double[] x = series.values();
      Arrays.setAll(leverage, i -> leverage[i] + x[i] * x[i]);
    }
    return leverage.length * Vectors.squaredLength(leverage);
  }

  /** Returns the mean of b₂ for n normal rows of p variables. */
  static double normalKurtosis(double n, double p) {
    return p * (p + 2) * (n - 1) / (n + 1);
  }

  /**
   * Returns the normal score of b₂, by the transformation of Anscombe and Glynn (1983). The mean
   * and variance are Mardia's (1974), and exact. The skewness is exact for one variable, and is
   * scaled to more as it is in large samples (Mardia and Kanazawa, 1983).
   */
  static double kurtosisScore(double kurtosis, double n, double p) {
    double variance =
        8
            * p
            * (p + 2)
            * (n - 3)
            * (n - p - 1)
            * (n - p + 1)
            / ((n + 1) * (n + 1) * (n + 3) * (n + 5));
    double x = (kurtosis - normalKurtosis(n, p)) / Math.sqrt(variance);
    if (x < 0) {
      return x; // The short lower tail defeats the transformation; this errs towards passing.
    }
    // The leverages in p dimensions mirror those in the other n − 1 − p.
    double q = Math.min(p, n - 1 - p);
    double skewness =
        6
            * (n * n - 5 * n + 2)
            / ((n + 7) * (n + 9))
            * Math.sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)))
            * (q + 8)
            / Math.sqrt(27 * q * (q + 2));
    double a = 6 + 8 / skewness * (2 / skewness + Math.hypot(1, 2 / skewness));
    double base = 1 + x * Math.sqrt(2 / (a - 4));
    return (1 - 2 / (9 * a) - Math.cbrt((1 - 2 / a) / base)) / Math.sqrt(2 / (9 * a));
  }
}
