package org.covarion.tests.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.covarion.api.chart.Law;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Subgroup;
import org.covarion.math.law.Laws;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The Shewhart charts of the covariance matrix, each against its definition in the data's units.
 */
class ScatterDefinitionsTest {
  private static final int FREEDOM = 40;

  private static void check(
      String spec, int p, int n, ToDoubleBiFunction<Subgroup, Baseline> statistic) {
    Expect.definition(
        spec, p, n, baseline -> sample -> new double[] {statistic.applyAsDouble(sample, baseline)});
  }

  private static RealMatrix scatter(Subgroup sample, Baseline baseline) {
    return Naive.scatter(Naive.errors(sample, baseline));
  }

  private static RealMatrix covariance(Subgroup sample, Baseline baseline) {
    return scatter(sample, baseline).scalarMultiply(1.0 / (sample.size() - 1));
  }

  /** Σ0⁻¹A/divisor. */
  private static RealMatrix relative(RealMatrix scatter, Baseline baseline, int divisor) {
    return Naive.inverse(Naive.covariance(baseline))
        .multiply(scatter)
        .scalarMultiply(1.0 / divisor);
  }

  private static double logDeterminant(RealMatrix matrix) {
    return Math.log(Naive.determinant(matrix));
  }

  private static double[] roots(Subgroup sample, Baseline baseline, int divisor) {
    return Naive.eigenvalues(
        Naive.scatter(Naive.whitened(sample, baseline)).scalarMultiply(1.0 / divisor));
  }

  private static double oneSided(Subgroup sample, Baseline baseline, DoublePredicate counts) {
    int n = sample.size();
    return n
        * Arrays.stream(roots(sample, baseline, n))
            .filter(counts)
            .map(d -> d - 1 - Math.log(d))
            .sum();
  }

  @Test
  void determinantAndTrace() {
    check("generalized-variance", 3, 5, (x, b) -> Naive.determinant(covariance(x, b)));
    check(
        "generalized-variance:units=relative",
        3,
        4,
        (x, b) -> Naive.determinant(relative(scatter(x, b), b, 3)));
    check("trace", 4, 3, (x, b) -> relative(scatter(x, b), b, 1).getTrace());
  }

  @Test
  void twoSidedRatios() {
    check("lrt", 3, 5, (x, b) -> 5 * Naive.deviance(relative(scatter(x, b), b, 5)));
    check(
        "lrt:mean=known",
        3,
        3,
        (x, b) -> 3 * Naive.deviance(relative(Naive.products(Naive.errors(x, b)), b, 3)));
    check("modified-lrt", 3, 5, (x, b) -> 4 * Naive.deviance(relative(scatter(x, b), b, 4)));
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 5", "4, 6"})
  void eigenvalueCharts(int p, int n) {
    check("lrt-increase", p, n, (x, b) -> oneSided(x, b, d -> d > 1));
    check("lrt-decrease", p, n, (x, b) -> oneSided(x, b, d -> d < 1));
    Expect.definition(
        "lrt-combined",
        p,
        n,
        b -> x -> new double[] {oneSided(x, b, d -> d > 1), oneSided(x, b, d -> d < 1)});
    Expect.definition(
        "roy", p, n, b -> x -> new double[] {roots(x, b, n - 1)[0], roots(x, b, n - 1)[p - 1]});
  }

  @ParameterizedTest
  @CsvSource({"3, 6", "4, 2"})
  void standardisedCharts(int p, int n) {
    check(
        "entropy",
        p,
        n,
        (x, b) ->
            Math.sqrt((n - 1) / (2.0 * p))
                * IntStream.range(0, p)
                    .mapToDouble(
                        k -> Math.log(covariance(x, b).getEntry(k, k) / b.covariance()[k][k]))
                    .sum());
    check(
        "vector-variance",
        p,
        n,
        (x, b) ->
            Naive.scatter(Naive.standardized(x, b))
                .scalarMultiply(1.0 / (n - 1))
                .power(2)
                .getTrace());
  }

  @Test
  void movingRange() {
    Expect.definition(
        "moving-range",
        3,
        1,
        baseline -> {
          List<RealVector> seen = new ArrayList<>();
          return sample -> {
            seen.add(0, Naive.errors(sample, baseline).get(0));
            if (seen.size() == 1) {
              return new double[] {Double.NaN};
            }
            RealVector step = seen.get(0).subtract(seen.get(1));
            return new double[] {relative(step.outerProduct(step), baseline, 2).getTrace()};
          };
        });
  }

  /** Equation 5 of Yeh, Lin and McGrath, for k = 10 subgroups of 5. */
  @Test
  void levinson() {
    double m = 1 - (1 / 40.0 + 1 / 4.0 - 1 / 44.0) * 26 / 24;
    check(
        "levinson:freedom=40",
        3,
        5,
        (x, b) -> {
          RealMatrix pooled =
              Naive.covariance(b).scalarMultiply(40).add(scatter(x, b)).scalarMultiply(1 / 44.0);
          return m
              * (44 * logDeterminant(pooled)
                  - 40 * logDeterminant(Naive.covariance(b))
                  - 4 * logDeterminant(covariance(x, b)));
        });
  }

  /** For two variables, the root of the product of F variables is itself a multiple of one. */
  @Test
  void probabilityIntegral() {
    check(
        "probability-integral:freedom=40",
        2,
        5,
        (x, b) -> {
          double root = Math.sqrt(Naive.determinant(relative(scatter(x, b), b, FREEDOM)));
          return new FDistribution(6, 78).cumulativeProbability(root * 78 / 6);
        });
  }

  /** The historical rows are really there, and the new ones are joined to them. */
  @ParameterizedTest
  @CsvSource({"1", "2", "6"})
  void wilks(int n) {
    Baseline truth = Naive.correlated(3);
    List<RealVector> history = Naive.errors(Naive.samples(truth, 1, 20, 5).get(0), truth);
    RealMatrix before = Naive.scatter(history);
    Baseline fitted =
        Naive.normal(
                Naive.mean(truth).add(Naive.mean(history)).toArray(),
                before.scalarMultiply(1 / 19.0).getData())
            .estimatedBy(Estimation.classical(20, 1));
    List<Subgroup> samples = Naive.samples(truth, 10, n, 6);
    double[][] actual = Product.statistics("wilks", fitted, samples);
    for (int i = 0; i < samples.size(); i++) {
      List<RealVector> all = new ArrayList<>(history);
      all.addAll(Naive.errors(samples.get(i), truth));
      Expect.close(
          Naive.determinant(before) / Naive.determinant(Naive.scatter(all)),
          actual[i][0],
          1e-10,
          "W");
    }
  }

  @Test
  void wilksWithoutTheMean() {
    check(
        "wilks:mean=ignored,freedom=40",
        3,
        3,
        (x, b) -> {
          RealMatrix before = Naive.covariance(b).scalarMultiply(FREEDOM);
          return Naive.determinant(before) / Naive.determinant(before.add(scatter(x, b)));
        });
  }

  /**
   * The normal log likelihood ratio for a factor c on the standard deviations of some variables.
   */
  private static double logRatio(
      Subgroup sample, Baseline baseline, IntPredicate changed, double c) {
    RealMatrix stretch =
        MatrixUtils.createRealDiagonalMatrix(
            IntStream.range(0, baseline.dimension())
                .mapToDouble(k -> changed.test(k) ? c : 1)
                .toArray());
    RealMatrix before = Naive.covariance(baseline);
    RealMatrix after = stretch.multiply(before).multiply(stretch);
    RealMatrix products = Naive.products(Naive.errors(sample, baseline));
    return (sample.size() * (logDeterminant(before) - logDeterminant(after))
            + Naive.inverse(before).subtract(Naive.inverse(after)).multiply(products).getTrace())
        / 2;
  }

  private static double bestRatio(
      Subgroup sample, Baseline baseline, IntPredicate changed, double leastLog) {
    return new BrentOptimizer(1e-10, 1e-12)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(w -> logRatio(sample, baseline, changed, Math.exp(w))),
            GoalType.MAXIMIZE,
            new SearchInterval(leastLog, 5))
        .getValue();
  }

  private static double largest(IntToDoubleFunction ofVariable) {
    return IntStream.range(0, 3).mapToDouble(ofVariable).max().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"1, increase, 0, 1.5", "4, increase, 0, 3", "2, both, -9, 0.5"})
  void surtihadi(int n, String direction, double leastLog, double c) {
    String chart = "surtihadi:direction=" + direction + ",c=" + c + ",case=";
    check(chart + "known-factor", 3, n, (x, b) -> largest(k -> logRatio(x, b, l -> l == k, c)));
    check(
        chart + "unknown-factor",
        3,
        n,
        (x, b) -> largest(k -> bestRatio(x, b, l -> l == k, leastLog)));
    check(chart + "common-factor", 3, n, (x, b) -> bestRatio(x, b, l -> true, leastLog));
  }

  /** Section 3 of Yeh, Lin and McGrath: regress on one variable after another. */
  private static double decomposition(Subgroup sample, Baseline baseline, boolean estimated) {
    int p = baseline.dimension();
    int n = sample.size();
    RealMatrix a = scatter(sample, baseline);
    RealMatrix sigma = Naive.covariance(baseline);
    double sum = 0;
    for (int j = 1; j < n && j <= p; j++) {
      double variance = a.getEntry(0, 0) / sigma.getEntry(0, 0);
      sum += squaredScore(variance, n - j, estimated, FREEDOM + 1 - j);
      if (j < p) {
        RealVector gap = slopes(a).subtract(slopes(sigma));
        a = residual(a);
        double weight = variance * sigma.getEntry(0, 0) / (estimated ? 1 + variance / FREEDOM : 1);
        sigma = residual(sigma);
        RealMatrix error = estimated ? sigma.add(a.scalarMultiply(1.0 / FREEDOM)) : sigma;
        double distance = weight * gap.dotProduct(Naive.inverse(error).operate(gap));
        sum += squaredScore(distance, p - j, estimated, FREEDOM + n - p - j);
      }
    }
    return sum;
  }

  private static RealVector slopes(RealMatrix a) {
    return a.getColumnVector(0)
        .getSubVector(1, a.getRowDimension() - 1)
        .mapDivide(a.getEntry(0, 0));
  }

  private static RealMatrix residual(RealMatrix a) {
    int last = a.getRowDimension() - 1;
    RealMatrix explained = slopes(a).outerProduct(slopes(a)).scalarMultiply(a.getEntry(0, 0));
    return a.getSubMatrix(1, last, 1, last).subtract(explained);
  }

  private static double squaredScore(double x, int top, boolean estimated, int bottom) {
    Law law =
        estimated
            ? Laws.scaled(Laws.fisher(top, bottom), (double) FREEDOM * top / bottom)
            : Laws.chiSquared(top);
    return Math.pow(Laws.NORMAL.upperQuantile(Math.min(law.below(x), law.above(x))), 2);
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "3, 6", "3, 3", "5, 3", "4, 2"})
  void tangBarnett(int p, int n) {
    check("tang-barnett", p, n, (x, b) -> decomposition(x, b, false));
    check("tang-barnett:form=estimated,freedom=40", p, n, (x, b) -> decomposition(x, b, true));
  }
}
