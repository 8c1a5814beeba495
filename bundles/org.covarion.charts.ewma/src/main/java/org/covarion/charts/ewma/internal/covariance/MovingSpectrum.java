package org.covarion.charts.ewma.internal.covariance;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Sample;
import org.covarion.math.linear.Eigenvalues;
import org.covarion.math.statistic.MovingCovariance;

/** The eigenvalues of the {@link MovingCovariance}. A step is O(p³). */
final class MovingSpectrum {
  private final MovingCovariance covariance;
  private final Eigenvalues solver;
  private final double[] eigenvalues;

  MovingSpectrum(Memory memory, int p, double lambda) {
    covariance = new MovingCovariance(memory, p, lambda);
    solver = new Eigenvalues(p);
    eigenvalues = new double[p];
  }

  /** Takes in a sample, and lends the eigenvalues, none of them negative. */
  double[] add(Sample sample) {
    solver.of(covariance.add(sample), eigenvalues);
    for (int k = 0; k < eigenvalues.length; k++) {
      eigenvalues[k] = Math.max(0, eigenvalues[k]);
    }
    return eigenvalues;
  }
}
