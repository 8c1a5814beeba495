package org.covarion.math.law;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.covarion.api.Numbers;
import org.covarion.api.chart.Law;

/** The named laws. */
public final class Laws {
  /** N(0, 1). */
  public static final Law NORMAL = new Continuous("normal", List.of(), NormalDistribution.of(0, 1));

  private static final double LEAST_TAIL = 1e-290;

  private Laws() {}

  /** Returns χ² on so many degrees of freedom. */
  public static Law chiSquared(double freedom) {
    return new Continuous("chi-squared", List.of(freedom), ChiSquaredDistribution.of(freedom));
  }

  /** Returns Student's t. */
  public static Law student(double freedom) {
    return new Continuous("t", List.of(freedom), TDistribution.of(freedom));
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
    return scaled(fisher(p, nu - p + 1), p * nu / (nu - p + 1));
  }

  /** Returns the law of det S, for a covariance on ν ≥ p degrees of freedom from N(0, I). */
  public static Law determinant(int p, int nu) {
    GammaCumulant logarithm = new GammaCumulant(-p * Math.log(nu)).plus(p, nu, 1);
    List<Double> freedom = IntStream.range(0, p).mapToObj(j -> (double) (nu - j)).toList();
    return MappedLaw.exponential(
        new InvertedLaw("product of chi-squared", freedom, logarithm, false), 1);
  }

  /** Returns the law of a positive multiple of a statistic. */
  public static Law scaled(Law law, double factor) {
    if (factor == 1) {
      return law;
    }
    return law instanceof Scaled inner
        ? new Scaled(inner.law(), inner.factor() * factor)
        : new Scaled(law, factor);
  }

  /** Returns the law of centre + scale·X, for a positive scale, under the name of the law of X. */
  public static Law located(Law law, double centre, double scale) {
    return new MappedLaw(law, true, x -> centre + scale * x, y -> (y - centre) / scale);
  }

  /** Returns the law of the square root of a statistic that is never negative. */
  public static Law root(Law law) {
    return new MappedLaw("root of " + law.name(), law, true, Math::sqrt, y -> y * Math.abs(y));
  }

  /** Returns the law of one of so many independent values, by its rank: 1 is the largest. */
  public static Law ranked(Law law, int rank, int count) {
    return count == 1 ? law : new RankedLaw(law, rank, count);
  }

  /** Returns the law of the range of n ≥ 2 independent standard normal values. */
  public static Law range(int n) {
    return new RangeLaw(n);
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

  private record Scaled(Law law, double factor) implements Law {
    @Override
    public String name() {
      return Numbers.rounded(factor, 6) + " times " + law.name();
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
    public double below(double x) {
      return law.below(x / factor);
    }

    @Override
    public double above(double x) {
      return law.above(x / factor);
    }

    @Override
    public double lowerQuantile(double probability) {
      return factor * law.lowerQuantile(probability);
    }

    @Override
    public double upperQuantile(double probability) {
      return factor * law.upperQuantile(probability);
    }
  }
}
