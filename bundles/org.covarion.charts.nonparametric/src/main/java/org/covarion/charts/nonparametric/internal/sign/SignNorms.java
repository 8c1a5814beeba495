package org.covarion.charts.nonparametric.internal.sign;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Sample;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Vectors;
import org.covarion.math.statistic.Statistics;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Two norms of C = Z − I/p, where Z is the EWMA of the mean of ss′ from I/p, and s is the unit
 * vector of a row. Over the entries on and below the diagonal, they are the Euclidean norm and the
 * largest magnitude. A row at the very centre has no direction, and enters as I/p.
 */
final class SignNorms implements Statistics {
  private final double lambda;
  private final Frame frame;
  private final double[] deviations;
  private final double[] direction;

  /**
   * Where directions are measured from, in terms of whitened rows.
   *
   * @param centre the origin
   * @param factor the lower triangular factor of the shape, as a flat matrix
   */
  record Frame(double[] centre, double[] factor) {
    /** Returns the frame of the baseline itself. */
    static Frame standard(int p) {
      return new Frame(new double[p], CommonOps_DDRM.identity(p).getData());
    }
  }

  SignNorms(Memory memory, double lambda, Frame frame) {
    this.lambda = lambda;
    this.frame = frame;
    int p = frame.centre().length;
    deviations = memory.array("sign covariance", p * (p + 1) / 2);
    direction = new double[p];
  }

  @Override
  public void compute(Sample sample, double[] values) {
    for (int at = 0; at < deviations.length; at++) {
      deviations[at] *= 1 - lambda;
    }
    for (int row = 0; row < sample.size(); row++) {
      add(sample.whitened(row), lambda / sample.size());
    }
    values[0] = Math.sqrt(Vectors.squaredLength(deviations));
    values[1] = Vectors.largestMagnitude(deviations);
  }

  private void add(double[] u, double weight) {
    int p = direction.length;
    for (int k = 0; k < p; k++) {
      direction[k] = u[k] - frame.centre()[k];
    }
    Cholesky.solve(frame.factor(), p, direction, direction);
    double squaredLength = Vectors.squaredLength(direction);
    if (squaredLength < Double.MIN_NORMAL) {
      return;
    }
    int at = 0;
    for (int k = 0; k < p; k++) {
      double scaled = weight * direction[k] / squaredLength;
      for (int l = 0; l <= k; l++) {
        deviations[at++] += scaled * direction[l];
      }
      deviations[at - 1] -= weight / p;
    }
  }
}
