package org.covarion.charts.shewhart.internal.scatter;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Law;
import org.covarion.math.law.Laws;
import org.covarion.math.law.NormalScore;

/**
 * The independent terms of a scatter's Cholesky factor C, and the sum of their squared normal
 * scores. Column j gives a conditional variance, from C_jj, and unless it is the last a regression,
 * from the entries c below that. A scatter on ν &lt; p degrees of freedom has ν columns. Immutable.
 */
final class Decomposition {
  private final int p;
  private final NormalScore[] variances;
  private final NormalScore[] regressions;

  /** The laws are those of each column's terms, with columns counted from 0. */
  private Decomposition(int p, int nu, IntFunction<Law> variance, IntFunction<Law> regression) {
    this.p = p;
    variances = scores(Math.min(nu, p), variance);
    regressions = scores(Math.min(nu, p - 1), regression);
  }

  /** For known Σ0, the terms C_jj² and c′c are χ². */
  static Decomposition known(int p, int nu) {
    return new Decomposition(p, nu, j -> Laws.chiSquared(nu - j), j -> Laws.chiSquared(p - 1 - j));
  }

  /** For Σ0 estimated on ν0 degrees of freedom, each term is ν0 times a ratio of two χ². */
  static Decomposition estimated(int p, int nu, double nu0) {
    return new Decomposition(
        p, nu, j -> ratio(nu - j, nu0 - j, nu0), j -> ratio(p - 1 - j, nu0 + nu - p - j, nu0));
  }

  private static Law ratio(double top, double bottom, double nu0) {
    return Laws.scaled(Laws.fisher(top, bottom), nu0 * top / bottom);
  }

  private static NormalScore[] scores(int count, IntFunction<Law> law) {
    return IntStream.range(0, count)
        .mapToObj(law)
        .map(NormalScore::new)
        .toArray(NormalScore[]::new);
  }

  /** The law of the sum, under the assumption that the decomposition was made for. */
  Law law() {
    return Laws.chiSquared(variances.length + regressions.length);
  }

  /** Starts the chart for known Σ0. */
  Chart start() {
    double[] sizes = new double[p];
    return (sample, out) -> {
      double[] factor = sample.scatter().cholesky();
      for (int j = 0; j < regressions.length; j++) {
        sizes[j] = 0;
        for (int i = j + 1; i < p; i++) {
          sizes[j] += square(factor[i * p + j]);
        }
      }
      out.put(0, sum(factor, sizes));
    };
  }

  /** Starts the chart for Σ0 estimated on ν0 degrees of freedom. */
  Chart start(double nu0) {
    PooledRegressions pooled = new PooledRegressions(p, nu0);
    return (sample, out) -> {
      double[] factor = sample.scatter().cholesky();
      out.put(0, sum(factor, pooled.sizes(factor, variances.length)));
    };
  }

  private double sum(double[] factor, double[] regressionSizes) {
    double sum = 0;
    for (int j = 0; j < variances.length; j++) {
      if (factor[j * p + j] == 0) {
        return Double.POSITIVE_INFINITY;
      }
      sum += square(variances[j].of(square(factor[j * p + j])));
      sum += j < regressions.length ? square(regressions[j].of(regressionSizes[j])) : 0;
    }
    return sum;
  }

  private static double square(double x) {
    return x * x;
  }
}
