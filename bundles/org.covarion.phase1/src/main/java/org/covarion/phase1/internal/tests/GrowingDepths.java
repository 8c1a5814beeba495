package org.covarion.phase1.internal.tests;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.covarion.math.statistic.Depth;
import org.covarion.math.statistic.RunningScatter;
import org.covarion.phase1.internal.Rows;

/**
 * The depths of all the rows among the first k, for a k that mostly grows. Mahalanobis depths then
 * need only the rows since the last k, and are found for all the rows at once. For one thread.
 */
final class GrowingDepths {
  private final double[][] rows;
  private final Depth depth;
  private final double[][] variables;
  private final double[][] work;
  private RunningScatter scatter;

  GrowingDepths(double[][] rows, Depth depth) {
    this.rows = rows;
    this.depth = depth;
    int p = rows[0].length;
    variables = new double[p][];
    Arrays.setAll(variables, k -> Rows.column(rows, k));
    work = new double[p][rows.length];
    scatter = new RunningScatter(p);
  }

  /** Sets a number for each row that rises with its depth; false if the first k are singular. */
  boolean among(int k, double[] depths) {
    if (depth != Depth.MAHALANOBIS) {
      Optional<ToDoubleFunction<double[]>> gauge = depth.among(rows, k);
      gauge.ifPresent(of -> Arrays.setAll(depths, i -> of.applyAsDouble(rows[i])));
      return gauge.isPresent();
    }
    if (scatter.count() > k) {
      scatter = new RunningScatter(variables.length);
    }
    while (scatter.count() < k) {
      scatter.add(rows[(int) scatter.count()]);
    }
    if (scatter.isSingular()) {
      return false;
    }
    scatter.squaredDistances(variables, work, depths);
    for (int i = 0; i < depths.length; i++) {
      depths[i] = -depths[i];
    }
    return true;
  }
}
