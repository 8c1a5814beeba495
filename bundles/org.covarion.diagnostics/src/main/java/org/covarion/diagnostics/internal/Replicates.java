package org.covarion.diagnostics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.sample.RandomStream;

/**
 * Simulates the comparison anew: a Phase I fit of the same size, if the baseline is an estimate,
 * and as many later rows. The process is normal, with the baseline's correlations.
 */
public final class Replicates {
  private static final int LEAST_DRAWS = 400;

  /** The fewest draws that lie beyond a limit. */
  private static final int LEAST_BEYOND = 10;

  private final TwoSamples real;
  private final int p;
  private final double[] usualFactor;
  private final RandomStream random;

  /** Sets up draws that resemble the real comparison, which has at least two changed rows. */
  public Replicates(TwoSamples real, RandomStream random) {
    this.real = real;
    this.random = random;
    p = real.dimension();
    usualFactor = Matrices.factor(real.usual(), p);
  }

  /** Returns what a statistic exceeds with chance alpha when nothing has changed. */
  public double limit(double alpha, ToDoubleFunction<TwoSamples> statistic) {
    return limits(alpha, draw -> new double[] {statistic.applyAsDouble(draw)})[0];
  }

  /**
   * The same for each of several. The limit is the j-th largest of B − 1 draws, for j ≤ αB, so the
   * error of the simulation adds nothing to the chance.
   */
  public double[] limits(double alpha, Function<TwoSamples, double[]> statistics) {
    int places = Math.max(LEAST_DRAWS, (int) Math.ceil(LEAST_BEYOND / alpha));
    int beyond = (int) (alpha * places + 1e-9);
    List<double[]> draws =
        Stream.generate(() -> statistics.apply(from(usualFactor))).limit(places - 1L).toList();
    double[] limits = new double[draws.get(0).length];
    Arrays.setAll(
        limits,
        i -> draws.stream().mapToDouble(draw -> draw[i]).sorted().toArray()[places - 1 - beyond]);
    return limits;
  }

  /** Draws a comparison in which the later rows have this covariance. */
  public TwoSamples changedTo(double[] covariance) {
    return from(Matrices.factor(covariance, p));
  }

  private TwoSamples from(double[] factor) {
    double[] fitted =
        real.known() ? real.usual() : covariance(usualFactor, (int) real.baseFreedom());
    double[] later = covariance(factor, real.count() - 1);
    double[] centre = mean(usualFactor, real.baseRows());
    double[] mean = mean(factor, real.count());
    double[] scale = new double[p];
    Arrays.setAll(scale, k -> 1 / Math.sqrt(fitted[k * p + k]));
    Arrays.setAll(mean, k -> (mean[k] - centre[k]) * scale[k]);
    return new TwoSamples(
        Matrices.of(p, (k, l) -> fitted[k * p + l] * (scale[k] * scale[l])),
        real.baseRows(),
        real.baseFreedom(),
        mean,
        Matrices.of(p, (k, l) -> later[k * p + l] * (scale[k] * scale[l])),
        real.count());
  }

  private double[] mean(double[] factor, double rows) {
    double[] mean = new double[p];
    Arrays.setAll(mean, k -> random.normal() / Math.sqrt(rows));
    Cholesky.multiply(factor, p, mean, mean);
    return mean;
  }

  /** Bartlett's decomposition, whose triangle has only ν columns if ν is less than p. */
  private double[] covariance(double[] factor, int freedom) {
    double scale = 1 / Math.sqrt(freedom);
    double[] triangle = new double[p * p];
    for (int l = 0; l < Math.min(p, freedom); l++) {
      triangle[l * p + l] = scale * Math.sqrt(random.chiSquared(freedom - l));
      for (int k = l + 1; k < p; k++) {
        triangle[k * p + l] = scale * random.normal();
      }
    }
    Cholesky.premultiply(factor, p, triangle);
    double[] covariance = new double[p * p];
    Cholesky.expand(triangle, p, covariance);
    return covariance;
  }
}
