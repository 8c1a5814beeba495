package org.covarion.design.internal.estimation;

import java.util.Arrays;
import org.covarion.api.chart.Input;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.LinearMap;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.Forecaster;
import org.covarion.math.sample.Population;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.sample.SampleBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A process as the monitor of some baseline sees it: filtered, if that has a prefilter, and
 * whitened. For one thread.
 */
final class SeenThrough implements Population {
  private final Rows process;
  private final @Nullable Forecaster forecaster;
  private final double[] mean;
  private final LinearMap whiten;
  private final double[] row;

  SeenThrough(Rows process, Baseline fitted) {
    this.process = process;
    forecaster = fitted.prefilter().map(Forecaster::new).orElse(null);
    mean = fitted.mean();
    row = new double[mean.length];
    Whitening whitening = new Whitening(fitted);
    whiten =
        LinearMap.of(
            mean.length,
            (error, u) -> {
              Arrays.setAll(u, k -> error[k] / fitted.standardDeviation(k));
              whitening.decorrelate(u, u);
            });
  }

  @Override
  public void draw(RandomStream random, int n, Input input, SampleBuffer sample) {
    double[][] rows = sample.loadWhitened(n);
    for (int j = 0; j < n; j++) {
      do {
        process.next(random, row);
      } while (forecaster != null && !forecaster.filter(row, row));
      for (int k = 0; k < row.length; k++) {
        row[k] -= mean[k];
      }
      whiten.apply(row, rows[j]);
    }
  }
}
