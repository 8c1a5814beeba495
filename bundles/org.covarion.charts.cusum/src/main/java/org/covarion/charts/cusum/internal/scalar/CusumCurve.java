package org.covarion.charts.cusum.internal.scalar;

import org.covarion.api.chart.Law;
import org.covarion.math.law.NumericalCurve;

/**
 * The ARL of a CUSUM of independent values with a known law, by the Markov chain of Brook and Evans
 * (1972). The chain's error falls with the square of its cell width, so two chains are extrapolated
 * to width zero.
 */
final class CusumCurve extends NumericalCurve {
  private static final int STATES = 120;

  private final Law law;
  private final double k;
  private final double headStart;

  CusumCurve(Law law, double k, double headStart) {
    this.law = law;
    this.k = k;
    this.headStart = headStart;
  }

  @Override
  public String name() {
    return "Markov chain";
  }

  @Override
  protected double typicalLimit() {
    return headStart + 4 * (law.upperQuantile(0.25) - law.lowerQuantile(0.25));
  }

  @Override
  public double arl(double limit) {
    if (limit < 0) {
      return 1;
    }
    double coarse = chain(limit, STATES);
    double fine = chain(limit, 2 * STATES);
    double ratio = (2 * STATES - 0.5) / (STATES - 0.5);
    return fine * Math.pow(fine / coarse, 1 / (ratio * ratio - 1));
  }

  /**
   * State i stands for sums within half a width of i widths; state 0 also for those cut off at 0.
   */
  private double chain(double limit, int states) {
    double width = limit / (states - 0.5);
    double[] atMost = new double[2 * states];
    for (int step = -states; step < states; step++) {
      atMost[step + states] = 1 - law.above(k + (step + 0.5) * width);
    }
    double[][] transitions = new double[states][states];
    double[] firstStep = new double[states];
    double reached = 0;
    for (int to = 0; to < states; to++) {
      for (int from = 0; from < states; from++) {
        int step = to - from + states;
        transitions[from][to] = atMost[step] - (to == 0 ? 0 : atMost[step - 1]);
      }
      firstStep[to] = 1 - law.above(k + (to + 0.5) * width - headStart) - reached;
      reached += firstStep[to];
    }
    return solve(transitions, firstStep);
  }
}
