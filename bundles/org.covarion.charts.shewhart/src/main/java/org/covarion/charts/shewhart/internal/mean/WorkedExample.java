package org.covarion.charts.shewhart.internal.mean;

import java.util.List;
import org.covarion.api.model.Baseline;

/** The example of Chowdhury (2025), section 2.4: three standard variables that correlate at 0.9. */
final class WorkedExample {
  static final Baseline BASELINE =
      Baseline.of(
          List.of("x1", "x2", "x3"),
          new double[3],
          new double[][] {{1, 0.9, 0.9}, {0.9, 1, 0.9}, {0.9, 0.9, 1}});

  private WorkedExample() {}

  /** Returns its one sample of one row. */
  static double[][][] samples() {
    return new double[][][] {{{2, 0, 0}}};
  }
}
