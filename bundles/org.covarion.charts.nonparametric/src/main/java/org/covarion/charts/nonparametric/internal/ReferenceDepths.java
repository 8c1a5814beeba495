package org.covarion.charts.nonparametric.internal;

import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.covarion.api.chart.Setup;
import org.covarion.math.statistic.Depth;

/**
 * Phase I in two parts: a cloud of at most a third of its rows, spread evenly over time, and the
 * depths of the other rows in that cloud. Those rows stand to the cloud just as new ones do, so the
 * ranks of new depths among theirs have one law for every continuous process. That fails where rows
 * are measured in a cloud that they are part of. Immutable.
 */
public final class ReferenceDepths {
  /** A depth that visits every row of its cloud gets so many rows a variable. */
  private static final int ROWS_PER_VARIABLE = 20;

  /** The depths that count rows move in larger steps than this. */
  private static final double TIE_BREAK = 1e-6;

  private final Depth depth;
  private final double[][] cloud;
  private final double[] depths;

  /** Splits the {@link ReferenceRows}. */
  public ReferenceDepths(Setup setup, Depth depth) {
    this.depth = depth;
    double[][] rows = ReferenceRows.of(setup);
    int p = setup.dimension();
    int third = rows.length / 3;
    int size = depth == Depth.MAHALANOBIS ? third : Math.min(third, ROWS_PER_VARIABLE * p);
    if (size <= p) {
      throw setup.error(
          "it has " + rows.length + " reference rows", "give it at least " + 3 * (p + 1));
    }
    int stride = rows.length / size;
    IntPredicate inCloud = i -> i % stride == 0 && i / stride < size;
    cloud =
        IntStream.range(0, rows.length)
            .filter(inCloud)
            .mapToObj(i -> rows[i])
            .toArray(double[][]::new);
    if (Depth.MAHALANOBIS.among(cloud, size).isEmpty()) {
      throw setup.error(
          "the " + size + " Phase I rows that define the depth are singular",
          "give more rows, or leave out a variable that seldom changes");
    }
    ToDoubleFunction<double[]> gauge = newGauge();
    depths =
        IntStream.range(0, rows.length)
            .filter(inCloud.negate())
            .mapToDouble(i -> gauge.applyAsDouble(rows[i]))
            .sorted()
            .toArray();
  }

  /** Returns the depths of the rows outside the cloud, least first. */
  public double[] depths() {
    return depths.clone();
  }

  /**
   * Returns the depth of a measured row, for one thread. The depths of the plane are 0 all round
   * the cloud and have other ties too, which Mahalanobis depth breaks.
   */
  public ToDoubleFunction<double[]> newGauge() {
    ToDoubleFunction<double[]> main = depth.among(cloud, cloud.length).orElseThrow();
    if (depth == Depth.MAHALANOBIS || depth == Depth.SPATIAL) {
      return main;
    }
    ToDoubleFunction<double[]> second = Depth.MAHALANOBIS.among(cloud, cloud.length).orElseThrow();
    return row -> main.applyAsDouble(row) + TIE_BREAK * second.applyAsDouble(row);
  }
}
