package org.covarion.charts.cusum.internal.vector;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Sample;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Eigenvalues;
import org.covarion.math.statistic.Window;

/**
 * The largest eigenvalue, over all start points, of the sum of ±(Q − rI) since that start, where Q
 * is a sample's mean uu′; or 0 if that is more.
 *
 * <p>A start whose sum A has no positive eigenvalue is dropped, and that is exact: for whatever B
 * comes later, λmax(A + B) ≤ λmax(A) + λmax(B) ≤ λmax(B), which the next start attains. In control
 * that leaves a few starts. After a lasting change none may be dropped, so beyond the window the
 * oldest goes.
 *
 * <p>Whether λmax(A) is below x is whether xI − A has a Cholesky factor, which is much cheaper than
 * eigenvalues. Those are found only for a start that beats the best so far.
 */
final class EigenvalueSum {
  private final int p;
  private final double sign;
  private final double reference;
  private final Window sums;
  private final Eigenvalues solver;
  private final double[] work;
  private final double[] factor;
  private final double[] eigenvalues;

  EigenvalueSum(Memory memory, int p, double sign, double reference, int window) {
    this.p = p;
    this.sign = sign;
    this.reference = reference;
    sums = new Window(memory, "sums", p * p, window);
    solver = new Eigenvalues(p);
    work = new double[p * p];
    factor = new double[p * p];
    eigenvalues = new double[p];
  }

  double add(Sample sample) {
    int width = p * p;
    int end = sums.append() + width;
    double[] all = sums.values();
    double[] products = sample.scatterAboutTarget().matrix();
    double weight = sign / sample.size();
    double best = 0;
    int kept = 0;
    for (int at = 0; at < end; at += width) {
      for (int i = 0; i < width; i++) {
        all[kept + i] = all[at + i] + weight * products[i];
      }
      for (int k = 0; k < p; k++) {
        all[kept + k * p + k] -= sign * reference;
      }
      if (!isBelow(0, all, kept)) {
        best =
            best > 0 && isBelow(best, all, kept)
                ? best
                : Math.max(best, largestEigenvalue(all, kept));
        kept += width;
      }
    }
    sums.truncate(kept);
    return best;
  }

  private boolean isBelow(double bound, double[] all, int at) {
    for (int i = 0; i < work.length; i++) {
      work[i] = -all[at + i];
    }
    for (int k = 0; k < p; k++) {
      work[k * p + k] += bound;
      if (work[k * p + k] <= 0) {
        return false;
      }
    }
    return Cholesky.factor(work, p, factor) == p;
  }

  private double largestEigenvalue(double[] all, int at) {
    System.arraycopy(all, at, work, 0, work.length);
    solver.of(work, eigenvalues);
    return eigenvalues[0];
  }
}
