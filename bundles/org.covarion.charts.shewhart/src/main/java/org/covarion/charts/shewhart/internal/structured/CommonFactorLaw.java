package org.covarion.charts.shewhart.internal.structured;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.covarion.api.chart.Law;
import org.covarion.math.law.Laws;
import org.covarion.math.law.Roots;

/**
 * The law of m(c − 1 − ln c)/2, where mc is χ² on m degrees of freedom.
 *
 * @param m the number of squares, np
 * @param decreases whether c below 1 counts; if not, it gives 0
 */
record CommonFactorLaw(int m, boolean decreases) implements Law {
  @Override
  public String name() {
    return "likelihood ratio of chi-squared";
  }

  @Override
  public List<Double> degreesOfFreedom() {
    return List.of((double) m);
  }

  @Override
  public double below(double x) {
    Law squares = Laws.chiSquared(m);
    return x <= 0 ? 0 : squares.below(root(x, 1)) - (decreases ? squares.below(root(x, -1)) : 0);
  }

  @Override
  public double above(double x) {
    Law squares = Laws.chiSquared(m);
    return x < 0 ? 1 : squares.above(root(x, 1)) + (decreases ? squares.below(root(x, -1)) : 0);
  }

  @Override
  public double lowerQuantile(double probability) {
    return upperQuantile(1 - probability);
  }

  @Override
  public double upperQuantile(double probability) {
    if (probability >= above(0)) {
      return 0;
    }
    return probability <= 0
        ? Double.POSITIVE_INFINITY
        : Math.exp(Roots.ofIncreasing(w -> probability - above(Math.exp(w)), 1, 0.5, 1e-13));
  }

  /** Returns the mc on one side of m at which the statistic is x. */
  private double root(double x, int side) {
    double excess = 2 * x / m;
    if (Double.isInfinite(excess)) {
      return Math.exp(side * excess);
    }
    // The distance of ln c from 0 is at most this, and the statistic rises with it.
    double most = side > 0 ? Math.log(2 + 2 * excess) : 2 + 2 * excess;
    double distance =
        new BrentSolver(1e-15, 1e-15, 0)
            .solve(200, d -> Math.expm1(side * d) - side * d - excess, 0, most);
    return m * Math.exp(side * distance);
  }
}
