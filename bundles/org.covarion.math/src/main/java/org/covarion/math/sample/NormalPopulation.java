package org.covarion.math.sample;

import org.covarion.api.chart.Input;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Whitening;
import org.jspecify.annotations.Nullable;

/**
 * A multivariate normal process, N(δ, BB′) once whitened. Where no chart reads rows, it draws the
 * mean and the scatter directly, the scatter by Bartlett's decomposition, so that the cost does not
 * grow with the subgroup size. Immutable.
 */
public final class NormalPopulation implements Population {
  /** The process of any baseline, in control. */
  public static final NormalPopulation IN_CONTROL = new NormalPopulation(null);

  private final @Nullable Shift shift;

  private record Shift(double[] delta, double[] factor) {}

  private NormalPopulation(@Nullable Shift shift) {
    this.shift = shift;
  }

  /** Returns the process with the mean and covariance of the truth, seen through a baseline. */
  public static NormalPopulation of(Baseline truth, Whitening baseline) {
    double[] delta = truth.mean();
    baseline.standardize(delta, delta);
    baseline.decorrelate(delta, delta);
    return new NormalPopulation(new Shift(delta, baseline.relativeFactor(new Whitening(truth))));
  }

  @Override
  public void draw(RandomStream random, int n, Input input, SampleBuffer sample) {
    if (n == 1 || input == Input.ROWS || (input != Input.MEAN && n <= sample.dimension())) {
      double[][] rows = sample.loadWhitened(n);
      for (int j = 0; j < n; j++) {
        random.normals(rows[j]);
        move(rows[j]);
      }
      return;
    }
    sample.loadMoments(n);
    if (input != Input.SCATTER) {
      drawMean(random, n, sample.setMean());
    }
    if (input != Input.MEAN) {
      drawFactor(random, n, sample.dimension(), sample.setScatterFactor());
    }
  }

  /** Returns the process with the same mean and covariance, and another law. */
  public Population withNoise(Noise noise) {
    return (random, n, input, sample) -> {
      double[][] rows = sample.loadWhitened(n);
      for (int j = 0; j < n; j++) {
        noise.draw(random, rows[j]);
        move(rows[j]);
      }
    };
  }

  private void drawMean(RandomStream random, int n, double[] mean) {
    double deviation = 1 / Math.sqrt(n);
    for (int k = 0; k < mean.length; k++) {
      mean[k] = deviation * random.normal();
    }
    move(mean);
  }

  private void drawFactor(RandomStream random, int n, int p, double[] factor) {
    if (p == 2) {
      // Setting up the loops would cost as much as a draw.
      factor[0] = Math.sqrt(random.chiSquared(n - 1));
      factor[2] = random.normal();
      factor[3] = Math.sqrt(random.chiSquared(n - 2));
    } else {
      for (int i = 0; i < p; i++) {
        for (int j = 0; j < i; j++) {
          factor[i * p + j] = random.normal();
        }
        factor[i * p + i] = Math.sqrt(random.chiSquared(n - 1 - i));
      }
    }
    if (shift != null) {
      Cholesky.premultiply(shift.factor(), p, factor);
    }
  }

  private void move(double[] vector) {
    if (shift != null) {
      Cholesky.multiply(shift.factor(), vector.length, vector, vector);
      for (int k = 0; k < vector.length; k++) {
        vector[k] += shift.delta()[k];
      }
    }
  }
}
