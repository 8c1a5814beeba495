package org.covarion.math.statistic;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.covarion.math.linear.Vectors;

/**
 * The ways to say how central a point is among m reference rows, from 0 far outside to at most 1.
 * None is changed by an affine map of all the rows.
 */
public enum Depth {
  /** 1/(1 + T²), with the mean and covariance of the reference rows. A point takes O(p²). */
  MAHALANOBIS,
  /** One less the length of the mean unit vector to the whitened rows. A point takes O(mp + p²). */
  SPATIAL,
  /** Tukey's: the least share of rows in a half-plane that holds the point. O(m·log m), p = 2. */
  HALFSPACE,
  /** Liu's: the share of the triangles of rows that hold the point. O(m·log m), p = 2. */
  SIMPLICIAL;

  /** Whether it can be found for p variables. */
  public boolean allows(int p) {
    return p == 2 || this == MAHALANOBIS || this == SPATIAL;
  }

  /**
   * Returns the depth among the first m rows, as a function for one thread that keeps its own work
   * space. There is none if their scatter is singular.
   */
  public Optional<ToDoubleFunction<double[]>> among(double[][] rows, int m) {
    int p = rows[0].length;
    if (!allows(p)) {
      throw new IllegalArgumentException(this + " depth needs two variables, not " + p);
    }
    RunningScatter scatter = new RunningScatter(p);
    for (int i = 0; i < m; i++) {
      scatter.add(rows[i]);
    }
    if (scatter.isSingular()) {
      return Optional.empty();
    }
    ToDoubleFunction<double[]> whitened =
        switch (this) {
          case MAHALANOBIS -> w -> 1 / (1 + (m - 1) * Vectors.squaredLength(w));
          case SPATIAL -> spatial(whiten(rows, m, scatter));
          case HALFSPACE -> new PlaneDepth(whiten(rows, m, scatter))::halfspace;
          case SIMPLICIAL -> new PlaneDepth(whiten(rows, m, scatter))::simplicial;
        };
    double[] point = new double[p];
    return Optional.of(
        x -> {
          scatter.whiten(x, point);
          return whitened.applyAsDouble(point);
        });
  }

  private static double[][] whiten(double[][] rows, int m, RunningScatter scatter) {
    double[][] cloud = new double[m][rows[0].length];
    for (int i = 0; i < m; i++) {
      scatter.whiten(rows[i], cloud[i]);
    }
    return cloud;
  }

  private static ToDoubleFunction<double[]> spatial(double[][] cloud) {
    double[] step = new double[cloud[0].length];
    double[] sum = new double[step.length];
    return x -> {
      Arrays.fill(sum, 0);
      for (double[] row : cloud) {
        for (int k = 0; k < step.length; k++) {
          step[k] = row[k] - x[k];
        }
        double length = Math.sqrt(Vectors.squaredLength(step));
        for (int k = 0; length > 0 && k < step.length; k++) {
          sum[k] += step[k] / length;
        }
      }
      return 1 - Math.sqrt(Vectors.squaredLength(sum)) / cloud.length;
    };
  }
}
