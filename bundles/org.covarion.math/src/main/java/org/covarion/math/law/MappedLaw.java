package org.covarion.math.law;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.covarion.api.chart.Law;

/**
 * The law of f(X), for a strictly monotone f.
 *
 * @param name its name for users
 * @param law the law of X, whose degrees of freedom this one takes
 * @param rising whether f rises
 * @param map f
 * @param inverse its inverse, which gives an end of the range of X for what f does not reach
 */
public record MappedLaw(
    String name, Law law, boolean rising, DoubleUnaryOperator map, DoubleUnaryOperator inverse)
    implements Law {
  /** Makes the law of f(X) under the name of the law of X. */
  public MappedLaw(Law law, boolean rising, DoubleUnaryOperator map, DoubleUnaryOperator inverse) {
    this(law.name(), law, rising, map, inverse);
  }

  /** Returns the law of exp(sign·X), for a sign of 1 or −1. */
  static Law exponential(Law law, int sign) {
    return new MappedLaw(
        law, sign > 0, x -> Math.exp(sign * x), y -> sign * Math.log(Math.max(y, 0)));
  }

  @Override
  public List<Double> degreesOfFreedom() {
    return law.degreesOfFreedom();
  }

  @Override
  public boolean isNumerical() {
    return law.isNumerical();
  }

  @Override
  public double below(double y) {
    double x = inverse.applyAsDouble(y);
    return rising ? law.below(x) : law.above(x);
  }

  @Override
  public double above(double y) {
    double x = inverse.applyAsDouble(y);
    return rising ? law.above(x) : law.below(x);
  }

  @Override
  public double lowerQuantile(double probability) {
    return map.applyAsDouble(
        rising ? law.lowerQuantile(probability) : law.upperQuantile(probability));
  }

  @Override
  public double upperQuantile(double probability) {
    return map.applyAsDouble(
        rising ? law.upperQuantile(probability) : law.lowerQuantile(probability));
  }
}
