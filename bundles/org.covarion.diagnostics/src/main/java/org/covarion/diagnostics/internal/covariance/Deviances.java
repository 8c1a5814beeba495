package org.covarion.diagnostics.internal.covariance;

import java.util.Arrays;
import org.covarion.diagnostics.internal.Matrices;
import org.covarion.diagnostics.internal.TwoSamples;
import org.covarion.math.linear.Vectors;

/**
 * Twice the log likelihood ratio of free covariances against Σ1 = CΣ0C, for a positive diagonal C.
 * With T = C⁻¹SC⁻¹, ν = n − 1 and the pooled P = (ν0·R + ν·T)/(ν0 + ν), it is (ν0 + ν) ln det P −
 * ν0 ln det R − ν ln det T. For a known baseline that becomes ν(tr R⁻¹T − ln det R⁻¹T − p).
 *
 * <p>It is convex in u = ln C, and is minimised by Newton's method, since cycling through the
 * variables crawls when they are strongly correlated.
 */
final class Deviances {
  private static final int MOST_STEPS = 100;
  private static final double TOLERANCE = 1e-7;
  private static final double LONGEST_STEP = 2;

  private final TwoSamples samples;
  private final int p;
  private final double freedom;
  private final double share;
  private final double logUsual;
  private final double logLater;
  private final double[] knownInverse;

  Deviances(TwoSamples samples) {
    this.samples = samples;
    p = samples.dimension();
    freedom = samples.count() - 1;
    share = freedom / (freedom + samples.baseFreedom());
    logUsual = Matrices.logDeterminant(samples.usual(), p);
    logLater = Matrices.logDeterminant(samples.covariance(), p);
    knownInverse = samples.known() ? Matrices.inverse(samples.usual(), p) : new double[0];
  }

  /** Returns what is gained by freeing the correlations, the variances, and the common factor. */
  double[] gains() {
    double equal = at(new double[p]);
    double proportional = Math.min(equal, at(fit(true)));
    double rescaled = p == 1 ? proportional : Math.min(proportional, at(fit(false)));
    return new double[] {Math.max(0, rescaled), proportional - rescaled, equal - proportional};
  }

  /** The best common factor on the standard deviations. */
  double commonFactor() {
    return Math.exp(fit(true)[0]);
  }

  private double at(double[] u) {
    double[] later = rescaled(u);
    double logRatio = logLater - 2 * Arrays.stream(u).sum() - logUsual;
    double pooling =
        samples.known()
            ? Vectors.dot(knownInverse, later) - p
            : (Matrices.logDeterminant(pooled(later), p) - logUsual) / share;
    return freedom * (pooling - logRatio);
  }

  private double[] rescaled(double[] u) {
    double[] scale = new double[p];
    Arrays.setAll(scale, k -> Math.exp(-u[k]));
    return Matrices.of(p, (k, l) -> samples.covariance()[k * p + l] * (scale[k] * scale[l]));
  }

  private double[] pooled(double[] later) {
    return Matrices.of(
        p, (k, l) -> (1 - share) * samples.usual()[k * p + l] + share * later[k * p + l]);
  }

  private double[] fit(boolean common) {
    double[] u = new double[p];
    Arrays.setAll(u, k -> Math.log(samples.variance(k)) / 2);
    if (common) {
      Arrays.fill(u, Arrays.stream(u).average().orElseThrow());
    }
    double value = at(u);
    for (int i = 0; i < MOST_STEPS; i++) {
      double[] step = newton(u, common);
      double[] next = new double[p];
      double length = Math.min(1, LONGEST_STEP / Vectors.largestMagnitude(step));
      double reached = Double.POSITIVE_INFINITY;
      for (int tries = 0; tries < 20 && !(reached < value + TOLERANCE); tries++, length /= 2) {
        for (int k = 0; k < p; k++) {
          next[k] = u[k] + length * step[k];
        }
        reached = at(next);
      }
      if (!(reached < value - TOLERANCE * (1 + value))) {
        return reached < value ? next : u;
      }
      u = next;
      value = reached;
    }
    return u;
  }

  /**
   * With G = P⁻¹T and w = ν/(ν0 + ν), the slope is 2ν(1 − G_kk), and the curvature 2ν(diag G +
   * P⁻¹∘T − w·G∘G′ − w·P⁻¹∘TG).
   */
  private double[] newton(double[] u, boolean common) {
    double[] later = rescaled(u);
    double[] inverse = samples.known() ? knownInverse : Matrices.inverse(pooled(later), p);
    double[] g = Matrices.product(inverse, later, p);
    double[] step = new double[p];
    if (common) {
      double trace = Vectors.trace(g, p);
      double curvature = 2 * (trace - share * Vectors.dot(g, Matrices.transpose(g, p)));
      Arrays.fill(step, (trace - p) / Math.max(curvature, TOLERANCE));
      return step;
    }
    double[] back = Matrices.product(later, g, p);
    Arrays.setAll(step, k -> g[k * p + k] - 1);
    return Matrices.solve(
        Matrices.of(
            p,
            (k, l) ->
                (k == l ? g[k * p + k] : 0)
                    + inverse[k * p + l] * (later[k * p + l] - share * back[k * p + l])
                    - share * g[k * p + l] * g[l * p + k]),
        step);
  }
}
