package org.covarion.math.statistic;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Sample;

/**
 * The exponentially weighted covariance Z = λ·(1/n)Σuu′ + (1 − λ)Z of the whitened rows, from Z =
 * I. A step is O(np²).
 */
public final class MovingCovariance {
  private final int p;
  private final double lambda;
  private final double[] matrix;

  /** Begins at I. */
  public MovingCovariance(Memory memory, int p, double lambda) {
    this.p = p;
    this.lambda = lambda;
    matrix = memory.array("covariance", p * p);
    for (int k = 0; k < p; k++) {
      matrix[k * p + k] = 1;
    }
  }

  /** Takes in a sample, and lends Z. It reads the sample's moments alone. */
  public double[] add(Sample sample) {
    double keep = 1 - lambda;
    if (sample.size() == 1) {
      double[] u = sample.mean();
      for (int i = 0; i < p; i++) {
        for (int j = 0; j < p; j++) {
          matrix[i * p + j] = keep * matrix[i * p + j] + lambda * (u[i] * u[j]);
        }
      }
    } else {
      double[] products = sample.scatterAboutTarget().matrix();
      double weight = lambda / sample.size();
      for (int at = 0; at < matrix.length; at++) {
        matrix[at] = keep * matrix[at] + weight * products[at];
      }
    }
    return matrix;
  }
}
