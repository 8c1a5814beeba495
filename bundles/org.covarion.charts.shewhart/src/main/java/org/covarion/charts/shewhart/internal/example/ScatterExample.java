package org.covarion.charts.shewhart.internal.example;

import java.util.List;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.model.Baseline;

/**
 * The example of Chowdhury (2025), section 3.2: Σ0 = (4, 2; 2, 3), and five rows with S = (5, 1.5;
 * 1.5, 2.8). He gives no rows, so these are made to have that S and a mean on target.
 */
public final class ScatterExample {
  private ScatterExample() {}

  /** Returns the case for a figure that is worked from the example by the chart's formula. */
  public static ReferenceCase derived(String spec, double expected) {
    return of(
        "By formula, from the matrices of Chowdhury (2025), section 3.2", spec, expected, 1e-6);
  }

  /** Returns the case for a figure that a source gives. */
  public static ReferenceCase of(String source, String spec, double expected, double tolerance) {
    Baseline baseline =
        Baseline.of(List.of("x1", "x2"), new double[2], new double[][] {{4, 2}, {2, 3}});
    double residual = Math.sqrt(2.35);
    double[][] rows = {
      {3, 0.9 + residual}, {-3, -0.9 + residual}, {1, 0.3 - residual}, {-1, -0.3 - residual}, {0, 0}
    };
    return new ReferenceCase.Statistic(
        source, spec, baseline, new double[][][] {rows}, expected, tolerance);
  }
}
