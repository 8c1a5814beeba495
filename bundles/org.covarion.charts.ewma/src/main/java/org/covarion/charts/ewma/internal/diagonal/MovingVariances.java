package org.covarion.charts.ewma.internal.diagonal;

import java.util.Arrays;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Sample;

/**
 * The EWMA, from 1, of each whitened variable's mean square about a mean y, which tracks the
 * process with weight ω and so stays at μ0 if ω is 0. It also knows their in-control mean, which
 * with a tracked mean falls below 1.
 */
final class MovingVariances {
  private final double lambda;
  private final double omega;
  private final double[] tracked;
  private final double[] variances;
  private final Cell trackedVariance;
  private final Cell expected;

  MovingVariances(Memory memory, int p, double lambda, double omega) {
    this.lambda = lambda;
    this.omega = omega;
    tracked = memory.array("tracked mean", p);
    variances = memory.array("variances", p);
    trackedVariance = memory.cell("variance of tracked mean", 0);
    expected = memory.cell("expected", 1);
    Arrays.fill(variances, 1);
  }

  /** Takes in a sample, and lends the variances. */
  double[] add(Sample sample) {
    int n = sample.size();
    for (int k = 0; k < variances.length; k++) {
      tracked[k] += omega * (sample.mean()[k] - tracked[k]);
      double squares = 0;
      for (int row = 0; row < n; row++) {
        double deviation = sample.whitened(row)[k] - tracked[k];
        squares += deviation * deviation;
      }
      variances[k] += lambda * (squares / n - variances[k]);
    }
    double stay = (1 - omega) * (1 - omega);
    double meanSquare = (n - 1.0) / n + stay * (1.0 / n + trackedVariance.get());
    expected.set(expected.get() + lambda * (meanSquare - expected.get()));
    trackedVariance.set(omega * omega / n + stay * trackedVariance.get());
    return variances;
  }

  double expected() {
    return expected.get();
  }
}
