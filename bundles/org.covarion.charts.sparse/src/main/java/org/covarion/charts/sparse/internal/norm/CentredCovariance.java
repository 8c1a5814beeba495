package org.covarion.charts.sparse.internal.norm;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Sample;
import org.covarion.math.statistic.Weights;

/** The moving covariance V of {@link MvpProvider}, of which it keeps the lower triangle alone. */
final class CentredCovariance {
  private final int p;
  private final double lambda;
  private final double omega;
  private final double[] mean;
  private final double[][] rows;
  private final double[] deviation;

  CentredCovariance(Memory memory, int p, double lambda, double omega) {
    this.p = p;
    this.lambda = lambda;
    this.omega = omega;
    mean = memory.array("mean", p);
    rows = new double[p][];
    for (int k = 0; k < p; k++) {
      rows[k] = memory.array("row " + k, k + 1);
      rows[k][k] = 1;
    }
    deviation = new double[p];
  }

  /** Takes in a sample, as the scatter about its own mean plus that mean's deviation. */
  void add(Sample sample) {
    double[] u = sample.mean();
    Weights.smooth(mean, omega, u);
    for (int k = 0; k < p; k++) {
      deviation[k] = u[k] - mean[k];
    }
    double keep = 1 - lambda;
    for (int i = 0; i < p; i++) {
      double[] row = rows[i];
      double factor = lambda * deviation[i];
      for (int j = 0; j < row.length; j++) {
        row[j] = keep * row[j] + factor * deviation[j];
      }
    }
    if (sample.size() > 1) {
      double[] scatter = sample.scatter().matrix();
      double weight = lambda / sample.size();
      for (int i = 0; i < p; i++) {
        for (int j = 0; j <= i; j++) {
          rows[i][j] += weight * scatter[i * p + j];
        }
      }
    }
  }

  /** Returns tr V. */
  double trace() {
    double sum = 0;
    for (int k = 0; k < p; k++) {
      sum += rows[k][k];
    }
    return sum;
  }

  /** Returns tr (V − I)². */
  double squaredDeparture() {
    double sum = 0;
    for (int i = 0; i < p; i++) {
      double[] row = rows[i];
      double below = 0;
      for (int j = 0; j < i; j++) {
        below += row[j] * row[j];
      }
      sum += 2 * below + (row[i] - 1) * (row[i] - 1);
    }
    return sum;
  }
}
