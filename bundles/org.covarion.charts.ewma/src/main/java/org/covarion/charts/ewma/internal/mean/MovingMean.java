package org.covarion.charts.ewma.internal.mean;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Sample;

/**
 * The average z = λx + (1 − λ)z of vectors that are N(0, I) in control, from 0, and its squared
 * length in variances.
 */
public final class MovingMean {
  private final double lambda;
  private final double settledPrecision;
  private final boolean exact;
  private final double[] z;
  private final Cell variance;

  /**
   * With {@code exact}, it is scaled by its variance at each step rather than by the settled one.
   */
  public MovingMean(Memory memory, int p, double lambda, boolean exact) {
    this.lambda = lambda;
    this.exact = exact;
    settledPrecision = (2 - lambda) / lambda;
    z = memory.array("average", p);
    variance = memory.cell("variance", 0);
  }

  /** Takes in √n·ū, and returns the MEWMA statistic. */
  public double add(Sample sample) {
    int n = sample.size();
    return add(n == 1 ? 1 : Math.sqrt(n), sample.mean());
  }

  /** Takes in x = scale·vector, and returns the MEWMA statistic. */
  public double add(double scale, double[] vector) {
    double gain = lambda * scale;
    double keep = 1 - lambda;
    double squares = 0;
    for (int k = 0; k < z.length; k++) {
      double next = gain * vector[k] + keep * z[k];
      z[k] = next;
      squares += next * next;
    }
    if (!exact) {
      return squares * settledPrecision;
    }
    variance.set(lambda * lambda + keep * keep * variance.get());
    return squares / variance.get();
  }

  /** Lends z. */
  public double[] values() {
    return z;
  }
}
