package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Subgroup;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  /** Here ln d is nothing beside d, so the statistic is the trace; the determinant is 10⁴⁰⁰. */
  @Test
  void ratioForIncreasesDoesNotOverflow() {
    Baseline plain = Baseline.standard(4);
    Subgroup wild = Naive.samples(plain, 1, 9, 1).get(0);
    Arrays.stream(wild.rows()).forEach(row -> Arrays.setAll(row, k -> 1e50 * row[k]));
    double trace = scatter(wild, plain).getTrace();
    assertEquals(1, Product.statistics("lrt-increase", plain, List.of(wild))[0][0] / trace, 1e-12);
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
        "levinson:reference-df=40",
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
    Baseline b = Naive.correlated(2).estimatedBy(Estimation.classical(10, 5));
    List<Subgroup> samples = Naive.samples(Naive.shifted(b, "sd=2"), 20, 5, 1);
    double[][] actual = Product.statistics("probability-integral", b, samples);
    for (int i = 0; i < actual.length; i++) {
      double root = Math.sqrt(Naive.determinant(relative(scatter(samples.get(i), b), b, FREEDOM)));
      assertEquals(
          new FDistribution(6, 78).cumulativeProbability(root * 78 / 6), actual[i][0], 1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void surtihadi(int n) {
    check(
        "surtihadi:c=2",
        3,
        n,
        (x, b) ->
            Definitions.largest(
                3,
                k ->
                    Definitions.logRatio(
                        Naive.errors(x, b), b, Naive.shifted(b, "sd:x" + (k + 1) + "=2"))));
    check(
        "surtihadi:case=any-factor",
        3,
        n,
        (x, b) ->
            Definitions.largest(
                3, k -> Definitions.bestLogRatio(Naive.errors(x, b), b, "sd:x" + (k + 1) + "=")));
    check(
        "surtihadi:case=common-factor",
        3,
        n,
        (x, b) -> Definitions.bestLogRatio(Naive.errors(x, b), b, "scale="));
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
        "wilks:mean=sample,reference-df=40",
        3,
        3,
        (x, b) -> {
          RealMatrix before = Naive.covariance(b).scalarMultiply(FREEDOM);
          return Naive.determinant(before) / Naive.determinant(before.add(scatter(x, b)));
        });
  }

  /** Section 3 of Yeh, Lin and McGrath: regress on one variable after another. */
  private static double decomposition(Subgroup sample, Baseline baseline) {
    int p = baseline.dimension();
    int n = sample.size();
    RealMatrix a = scatter(sample, baseline);
    RealMatrix sigma = Naive.covariance(baseline);
    double sum = 0;
    for (int j = 1; j < n && j <= p; j++) {
      double variance = a.getEntry(0, 0) / sigma.getEntry(0, 0);
      sum += Math.pow(Definitions.chiSquaredScore(variance, n - j), 2);
      if (j < p) {
        RealVector gap = slopes(a).subtract(slopes(sigma));
        a = residual(a);
        double weight = variance * sigma.getEntry(0, 0);
        sigma = residual(sigma);
        sum +=
            Math.pow(
                Definitions.chiSquaredScore(
                    weight * gap.dotProduct(Naive.inverse(sigma).operate(gap)), p - j),
                2);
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

  @ParameterizedTest
  @CsvSource({"1, 3", "3, 6", "3, 3", "5, 3", "4, 2"})
  void tangBarnett(int p, int n) {
    check("tang-barnett", p, n, ScatterDefinitionsTest::decomposition);
  }
}
