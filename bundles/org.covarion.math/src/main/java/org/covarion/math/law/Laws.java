package org.covarion.math.law;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.covarion.api.Numbers;
import org.covarion.api.chart.Law;

/** The named laws. */
public final class Laws {
  /** N(0, 1). */
  public static final Law NORMAL = new Continuous("normal", List.of(), NormalDistribution.of(0, 1));

  private static final double LEAST_TAIL = 1e-290;

  private Laws() {}

  /** Returns a normal law. */
  public static Law normal(double mean, double deviation) {
    return mapped("normal", NORMAL, z -> mean + deviation * z, x -> (x - mean) / deviation);
  }

  /** Returns χ² on so many degrees of freedom. */
  public static Law chiSquared(double freedom) {
    return new Continuous("chi-squared", List.of(freedom), ChiSquaredDistribution.of(freedom));
  }

  /** Returns Fisher's F. */
  public static Law fisher(double numerator, double denominator) {
    return new Continuous(
        "F", List.of(numerator, denominator), FDistribution.of(numerator, denominator));
  }

  /** Returns the law of X/(X + Y), for independent χ² variables on these degrees of freedom. */
  public static Law beta(double part, double rest) {
    return new Continuous("beta", List.of(part, rest), BetaDistribution.of(part / 2, rest / 2));
  }

  /** Returns Hotelling's T² for p variables and a covariance on ν degrees of freedom, ν ≥ p. */
  public static Law hotelling(int p, double nu) {
    return hotelling(p, nu, 1);
  }

  /** Returns a multiple of it. */
  public static Law hotelling(int p, double nu, double factor) {
    return scaled(fisher(p, nu - p + 1), factor * p * nu / (nu - p + 1));
  }

  /** Returns the law of det S, for a covariance on ν ≥ p degrees of freedom from N(0, I). */
  public static Law determinant(int p, int nu) {
    return new DeterminantLaw(p, nu, Double.POSITIVE_INFINITY);
  }

  /** Returns the law of det S/det S0, where S0 is an independent estimate on ν0 > p − 1. */
  public static Law determinantRatio(int p, int nu, double nu0) {
    return new DeterminantLaw(p, nu, nu0);
  }

  /** Returns the law of a positive multiple of a statistic. */
  public static Law scaled(Law law, double factor) {
    if (factor == 1) {
      return law;
    }
    return mapped(
        Numbers.rounded(factor, 6) + " times " + law.name(), law, x -> x * factor, x -> x / factor);
  }

  /** Returns the law of an increasing function of a statistic. */
  public static Law mapped(
      String name, Law law, DoubleUnaryOperator function, DoubleUnaryOperator inverse) {
    return new Mapped(name, law, function, inverse);
  }

  /** Returns the value that lies as far into the tail of one law as x does into that of another. */
  public static double equivalent(double x, Law from, Law to) {
    double below = from.below(x);
    return below < 0.5
        ? to.lowerQuantile(Math.max(below, LEAST_TAIL))
        : to.upperQuantile(Math.max(from.above(x), LEAST_TAIL));
  }

  private record Continuous(
      String name, List<Double> degreesOfFreedom, ContinuousDistribution distribution)
      implements Law {
    @Override
    public double below(double x) {
      return distribution.cumulativeProbability(x);
    }

    @Override
    public double above(double x) {
      return distribution.survivalProbability(x);
    }

    @Override
    public double lowerQuantile(double probability) {
      return distribution.inverseCumulativeProbability(probability);
    }

    @Override
    public double upperQuantile(double probability) {
      return distribution.inverseSurvivalProbability(probability);
    }
  }

  private record Mapped(
      String name, Law law, DoubleUnaryOperator function, DoubleUnaryOperator inverse)
      implements Law {

    @Override
    public List<Double> degreesOfFreedom() {
      return law.degreesOfFreedom();
    }

    @Override
    public boolean isNumerical() {
      return law.isNumerical();
    }

    @Override
    public double below(double x) {
      return law.below(inverse.applyAsDouble(x));
    }

    @Override
    public double above(double x) {
      return law.above(inverse.applyAsDouble(x));
    }

    @Override
    public double lowerQuantile(double probability) {
      return function.applyAsDouble(law.lowerQuantile(probability));
    }

    @Override
    public double upperQuantile(double probability) {
      return function.applyAsDouble(law.upperQuantile(probability));
    }
  }
}
