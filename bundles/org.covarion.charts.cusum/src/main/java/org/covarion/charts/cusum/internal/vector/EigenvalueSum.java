package org.covarion.charts.cusum.internal.vector;

import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Sample;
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
 * <p>The {@link PackedMatrices} bound each λmax in O(p²), and say whether it is below a number for
 * much less than it costs to find. So it is found for the most promising start, and after that only
 * for one that beats the best so far.
 */
final class EigenvalueSum {
  private final double sign;
  private final double reference;
  private final PackedMatrices packed;
  private final Window sums;
  private final double[] step;
  private final double[] ceilings;

  EigenvalueSum(Memory memory, int p, double sign, double reference, int window) {
    this.sign = sign;
    this.reference = reference;
    packed = new PackedMatrices(p);
    step = new double[packed.width()];
    sums = new Window(memory, "sums", step.length, window);
    ceilings = new double[window];
  }

  double add(Sample sample) {
    packed.set(step, sign / sample.size(), sample.scatterAboutTarget().matrix(), -sign * reference);
    int width = step.length;
    int end = sums.append() + width;
    double[] all = sums.values();
    int kept = 0;
    int favourite = 0;
    double promise = Double.NEGATIVE_INFINITY;
    for (int from = 0; from < end; from += width) {
      int at = kept * width;
      packed.add(all, from, step, at);
      double ceiling = packed.ceiling();
      if (packed.floor() > 0 || (ceiling > 0 && !packed.isBelow(0, all, at))) {
        if (packed.guess() > promise) {
          promise = packed.guess();
          favourite = kept;
        }
        ceilings[kept++] = ceiling;
      }
    }
    sums.truncate(kept * width);
    return kept == 0 ? 0 : largest(all, kept, favourite);
  }

  private double largest(double[] all, int count, int favourite) {
    double best = Math.max(0, packed.largestEigenvalue(all, favourite * step.length));
    for (int start = 0; start < count; start++) {
      int at = start * step.length;
      if (start != favourite && ceilings[start] > best && !packed.isBelow(best, all, at)) {
        best = Math.max(best, packed.largestEigenvalue(all, at));
      }
    }
    return best;
  }
}
