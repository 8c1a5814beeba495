package org.covarion.math.law;

import org.covarion.api.chart.Law;

/**
 * The map x → Φ⁻¹(F(x)), which makes a positive continuous statistic N(0, 1) in control. Immutable.
 *
 * <p>Evaluating F costs far more than the rest of a chart's step. So between the 10⁻⁷ quantiles the
 * map is held as Chebyshev polynomials in ln x, good to about 10⁻¹⁰; beyond them it is computed
 * from the near tail. Scores stop at ±{@value #LARGEST}, where a double can no longer hold the
 * tail.
 */
public final class NormalScore {
  /** The score of 0 is minus this, and no score is above it. */
  public static final double LARGEST = 37;

  private static final double TABLED_TAIL = 1e-7;
  private static final int PANELS = 24;
  private static final int TERMS = 9;

  private final Law law;
  private final double median;
  private final double start;
  private final double panelsPerUnit;
  private final double[] coefficients = new double[PANELS * TERMS];

  /** Tabulates the map for a law. */
  public NormalScore(Law law) {
    this.law = law;
    median = law.upperQuantile(0.5);
    start = Math.log(law.lowerQuantile(TABLED_TAIL));
    panelsPerUnit = PANELS / (Math.log(law.upperQuantile(TABLED_TAIL)) - start);
    for (int panel = 0; panel < PANELS; panel++) {
      for (int node = 0; node < TERMS; node++) {
        double angle = Math.PI * (node + 0.5) / TERMS;
        double score =
            direct(Math.exp(start + (panel + (1 + Math.cos(angle)) / 2) / panelsPerUnit));
        for (int k = 0; k < TERMS; k++) {
          coefficients[panel * TERMS + k] += (k == 0 ? 1 : 2) * score * Math.cos(k * angle) / TERMS;
        }
      }
    }
  }

  /** Returns the score of x ≥ 0. */
  public double of(double x) {
    return ofLogarithm(Math.log(x));
  }

  /** Returns the score of the x that has this logarithm. */
  public double ofLogarithm(double logarithm) {
    double position = (logarithm - start) * panelsPerUnit;
    if (!(position >= 0 && position < PANELS)) {
      return direct(Math.exp(logarithm));
    }
    int panel = (int) position;
    double t = 2 * (position - panel) - 1;
    // Clenshaw's recurrence.
    double next = 0;
    double afterNext = 0;
    for (int k = TERMS - 1; k > 0; k--) {
      double current = coefficients[panel * TERMS + k] - afterNext + 2 * t * next;
      afterNext = next;
      next = current;
    }
    return coefficients[panel * TERMS] - afterNext + t * next;
  }

  /** Returns the x that has this score. */
  public double inverse(double score) {
    double tail = Laws.NORMAL.above(Math.min(Math.abs(score), LARGEST));
    return score < 0 ? law.lowerQuantile(tail) : law.upperQuantile(tail);
  }

  private double direct(double x) {
    double score =
        x < median
            ? Laws.NORMAL.lowerQuantile(law.below(x))
            : Laws.NORMAL.upperQuantile(law.above(x));
    return Math.max(-LARGEST, Math.min(score, LARGEST));
  }
}
