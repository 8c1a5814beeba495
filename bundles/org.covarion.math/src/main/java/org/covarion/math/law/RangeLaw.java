package org.covarion.math.law;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.covarion.api.chart.Law;

/**
 * The law of the range of n standard normal values. The least has the density nφ(x)Q(x)^(n − 1),
 * where Q is the upper tail; given that it is x, each other value lies within w of it with the
 * probability 1 − Q(x + w)/Q(x). The integrand is smooth and dies away fast, so the trapezoidal
 * rule is accurate to rounding.
 */
final class RangeLaw implements Law {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double STEP = 0.05;

  /** The integrand is negligible this far from its peak. */
  private static final double REACH = 9;

  /** The chance of a wider range is too small for a double. */
  private static final double WIDEST = 60;

  private final int n;

  RangeLaw(int n) {
    this.n = n;
  }

  @Override
  public String name() {
    return "range of " + n + " normal values";
  }

  @Override
  public List<Double> degreesOfFreedom() {
    return List.of();
  }

  @Override
  public boolean isNumerical() {
    return true;
  }

  @Override
  public double below(double x) {
    return x <= 0 ? 0 : integrate(x, Math::exp);
  }

  @Override
  public double above(double x) {
    return x <= 0 ? 1 : integrate(x, logWithin -> -Math.expm1(logWithin));
  }

  /** Averages, over the least value, a function of ln P(the others lie within the width of it). */
  private double integrate(double width, DoubleUnaryOperator chance) {
    double from = -REACH - Math.min(width, WIDEST) / 2;
    double sum = 0;
    for (int i = 0; from + i * STEP < REACH; i++) {
      double least = from + i * STEP;
      double tail = NORMAL.survivalProbability(least);
      double outside = Math.min(NORMAL.survivalProbability(least + width) / tail, 1);
      double density = n * NORMAL.density(least) * Math.pow(tail, n - 1);
      sum += density * chance.applyAsDouble((n - 1) * Math.log1p(-outside));
    }
    return Math.min(sum * STEP, 1);
  }

  @Override
  public double lowerQuantile(double probability) {
    if (probability <= 0 || probability >= 1) {
      return probability <= 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return probability > 0.5 ? upperQuantile(1 - probability) : root(w -> below(w) - probability);
  }

  @Override
  public double upperQuantile(double probability) {
    return probability > 0 && probability <= 0.5
        ? root(w -> probability - above(w))
        : lowerQuantile(1 - probability);
  }

  private static double root(DoubleUnaryOperator increasing) {
    return Math.exp(Roots.ofIncreasing(x -> increasing.applyAsDouble(Math.exp(x)), 1, 0.3, 1e-13));
  }
}
