package org.covarion.charts.shewhart.internal;

import java.util.List;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.model.Baseline;

/**
 * The example of Chowdhury (2025), section 3.2: Σ0 = [4 2; 2 3], and five rows whose scatter is [20
 * 6; 6 11.2].
 */
public final class WorkedExample {
  private WorkedExample() {}

  /**
   * Returns it as a chart's reference case. The source gives no rows, so these are made to have
   * that scatter.
   */
  public static ReferenceCase of(String spec, double expected, double tolerance) {
    double a = Math.sqrt(10);
    double b = Math.sqrt(4.7);
    double[][] rows = {{a, 3 / a}, {-a, -3 / a}, {0, b}, {0, -b}, {0, 0}};
    Baseline baseline =
        Baseline.of(List.of("x1", "x2"), new double[2], new double[][] {{4, 2}, {2, 3}});
    return new ReferenceCase.Statistic(
        "Chowdhury (2025), section 3.2",
        spec,
        baseline,
        new double[][][] {rows},
        expected,
        tolerance);
  }
}
