package org.covarion.charts.cusum.internal.vector;

import org.covarion.api.chart.Memory;
import org.covarion.math.linear.Vectors;

/** Crosier's vector sum s = (s + x)·max(0, 1 − k/|s + x|), from 0. */
final class CrosierSum {
  private final double k;
  private final double[] sum;

  CrosierSum(Memory memory, int p, double k) {
    this.k = k;
    sum = memory.array("sum", p);
  }

  /** Takes in x = scale·vector, and returns |s|. */
  double add(double scale, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * vector[i];
    }
    double length = Math.sqrt(Vectors.squaredLength(sum));
    double shrink = length > k ? 1 - k / length : 0;
    for (int i = 0; i < sum.length; i++) {
      sum[i] *= shrink;
    }
    return length * shrink;
  }
}
