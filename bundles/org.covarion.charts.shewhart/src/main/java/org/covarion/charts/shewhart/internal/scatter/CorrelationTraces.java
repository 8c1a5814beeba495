package org.covarion.charts.shewhart.internal.scatter;

import java.util.stream.IntStream;
import org.covarion.api.model.Baseline;

/** Traces of powers of the in-control correlation matrix P, on which printed limits rest. */
final class CorrelationTraces {
  private CorrelationTraces() {}

  /** Returns tr P². */
  static double ofSquare(Baseline baseline) {
    return IntStream.range(0, baseline.dimension())
        .mapToDouble(k -> squareAt(baseline, k, k))
        .sum();
  }

  /** Returns tr P⁴. */
  static double ofFourthPower(Baseline baseline) {
    double sum = 0;
    for (int k = 0; k < baseline.dimension(); k++) {
      for (int l = 0; l < baseline.dimension(); l++) {
        sum += Math.pow(squareAt(baseline, k, l), 2);
      }
    }
    return sum;
  }

  private static double squareAt(Baseline baseline, int k, int l) {
    return IntStream.range(0, baseline.dimension())
        .mapToDouble(j -> baseline.correlation(k, j) * baseline.correlation(j, l))
        .sum();
  }
}
