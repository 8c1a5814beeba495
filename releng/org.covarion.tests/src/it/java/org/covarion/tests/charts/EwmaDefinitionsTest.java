package org.covarion.tests.charts;

import static org.covarion.tests.charts.Definitions.NORMAL;
import static org.covarion.tests.charts.Definitions.chiSquaredScore;
import static org.covarion.tests.charts.Definitions.covariance;
import static org.covarion.tests.charts.Definitions.determinantScore;
import static org.covarion.tests.charts.Definitions.ewma;
import static org.covarion.tests.charts.Definitions.largest;
import static org.covarion.tests.charts.Definitions.meanProducts;
import static org.covarion.tests.charts.Definitions.movingRanges;
import static org.covarion.tests.charts.Definitions.ofHistory;
import static org.covarion.tests.charts.Definitions.scaleScore;
import static org.covarion.tests.charts.Definitions.series;
import static org.covarion.tests.charts.Definitions.shift;
import static org.covarion.tests.charts.Definitions.values;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.runtime.internal.engine.PreparedChart;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The EWMA charts of dispersion against second calculations, straight from their definitions. */
class EwmaDefinitionsTest {
  private static RealMatrix moving(Baseline baseline, List<Subgroup> samples) {
    RealMatrix z = MatrixUtils.createRealIdentityMatrix(baseline.dimension());
    for (Subgroup sample : samples) {
      z = z.scalarMultiply(0.9).add(meanProducts(sample, baseline).scalarMultiply(0.1));
    }
    return z;
  }

  /** Returns what a chart found by simulation when {@link Expect#definition} prepared it. */
  private static double[] constants(String spec, int p, int n) {
    return PreparedChart.of(Product.chart(spec), Naive.correlated(p), n, Target.DEFAULT, Map.of())
        .constants()
        .values()
        .iterator()
        .next();
  }

  private static double[] largestNorm(double[] moments, double first, double second) {
    return values(Math.max((first - moments[0]) / moments[1], (second - moments[2]) / moments[3]));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void functionsOfTheMovingCovariance(int n) {
    Expect.definition("mewmc", 3, n, ofHistory((b, all) -> values(Naive.deviance(moving(b, all)))));
    Expect.definition(
        "dissimilarity-ewma",
        3,
        n,
        ofHistory(
            (b, all) ->
                values(
                    Arrays.stream(Naive.eigenvalues(moving(b, all)))
                            .map(g -> Math.pow((g - 1) / (g + 1), 2))
                            .sum()
                        / 3)));
    double[] ofEigenvalues = constants("eigen-ewma", 3, n);
    Expect.definition(
        "eigen-ewma",
        3,
        n,
        ofHistory(
            (b, all) -> {
              RealVector gaps =
                  new ArrayRealVector(Naive.eigenvalues(moving(b, all))).mapSubtract(1);
              return largestNorm(ofEigenvalues, gaps.dotProduct(gaps), gaps.getLInfNorm());
            }));
    double[] ofEntries = constants("max-mewmv", 3, n);
    Expect.definition(
        "max-mewmv",
        3,
        n,
        ofHistory(
            (b, all) -> {
              RealMatrix gaps = moving(b, all).subtract(MatrixUtils.createRealIdentityMatrix(3));
              double diagonal =
                  IntStream.range(0, 3).mapToDouble(k -> Math.pow(gaps.getEntry(k, k), 2)).sum();
              return largestNorm(
                  ofEntries, diagonal, (Math.pow(gaps.getFrobeniusNorm(), 2) - diagonal) / 2);
            }));
  }

  /**
   * With b = λ/(2 − λ), a variance of Z has variance 2b and a covariance b. The 10,000 steps of the
   * simulation are worth at least 500 independent ones.
   */
  @Test
  void simulatedMomentsAreThoseOfTheSteadyState() {
    double[] moments = constants("max-mewmv", 3, 1);
    assertEquals(3 * 2 * 0.1 / 1.9, moments[0], 4 * moments[1] / Math.sqrt(500));
    assertEquals(3 * 0.1 / 1.9, moments[2], 4 * moments[3] / Math.sqrt(500));
  }

  @ParameterizedTest
  @CsvSource({"l1, 1, 1", "l2, 2, 1", "l-half, 0.5, 2"})
  void normsOfItsDiagonal(String norm, double power, double outer) {
    Expect.definition(
        "norm-ewma:norm=" + norm,
        3,
        2,
        ofHistory(
            (b, all) ->
                values(
                    Math.pow(
                        IntStream.range(0, 3)
                            .mapToDouble(
                                k -> Math.pow(Math.abs(moving(b, all).getEntry(k, k) - 1), power))
                            .sum(),
                        outer))));
  }

  /**
   * Returns the t × t matrix I − M of Yeh, Lin and McGrath, which takes the tracked mean off a
   * series.
   */
  private static RealMatrix lessTracked(int t, double omega) {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(t);
    for (int i = 0; i < t; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.addToEntry(i, j, -omega * Math.pow(1 - omega, i - j));
      }
    }
    return matrix;
  }

  private static RealVector variable(Baseline baseline, List<Subgroup> samples, int k) {
    return new ArrayRealVector(
        series(samples, s -> Naive.whitened(s, baseline).get(0).getEntry(k)));
  }

  @Test
  void normAboutATrackedMean() {
    Expect.definition(
        "norm-ewma:norm=l1,mean=tracked,omega=0.3",
        3,
        1,
        ofHistory(
            (b, all) -> {
              RealMatrix less = lessTracked(all.size(), 0.3);
              double expected =
                  ewma(
                      0.1,
                      1,
                      IntStream.range(0, all.size())
                          .mapToDouble(t -> Math.pow(less.getRowVector(t).getNorm(), 2))
                          .toArray());
              return values(
                  IntStream.range(0, 3)
                      .mapToDouble(
                          k ->
                              Math.abs(
                                  ewma(
                                          0.1,
                                          1,
                                          less.operate(variable(b, all, k))
                                              .map(d -> d * d)
                                              .toArray())
                                      - expected))
                      .sum());
            }));
  }

  /** Equation 25 of Yeh, Lin and McGrath, with its whole matrix Q. */
  @ParameterizedTest
  @CsvSource({"mewms:lambda=0.2, 0", "'mewmv:lambda=0.2,omega=0.3', 0.3"})
  void movingTracesAndTheirLimits(String spec, double omega) {
    Baseline baseline = Naive.correlated(3);
    List<Subgroup> samples = Naive.samples(baseline, 25, 1, 1);
    List<Point> points =
        Product.monitor(
            Product.plan(baseline, 1, Target.DEFAULT.withPrecision(0.1), spec), samples);
    Set<Long> multipliers = new HashSet<>();
    for (int t = 1; t <= samples.size(); t++) {
      int last = t - 1;
      double[] weights =
          IntStream.range(0, t)
              .mapToDouble(i -> (i == 0 ? 1 : 0.2) * Math.pow(0.8, last - i))
              .toArray();
      RealMatrix less = lessTracked(t, omega);
      RealMatrix q =
          less.transpose().multiply(MatrixUtils.createRealDiagonalMatrix(weights)).multiply(less);
      Reading reading = points.get(last).charts().get(0).get(0);
      double trace =
          IntStream.range(0, 3)
              .mapToObj(k -> variable(baseline, samples.subList(0, last + 1), k))
              .mapToDouble(u -> u.dotProduct(q.operate(u)))
              .sum();
      assertEquals(trace, reading.statistic(), 1e-9);
      multipliers.add(
          Math.round(
              1e7
                  * (reading.upper() - 3 * q.getTrace())
                  / (Math.sqrt(2 * 3) * q.getFrobeniusNorm())));
    }
    assertEquals(1, multipliers.size(), "one L fits every sample: " + multipliers);
  }

  @Test
  void quantiles() {
    ChiSquaredDistribution law = new ChiSquaredDistribution(19);
    Expect.definition(
        "quantile-ewma",
        3,
        1,
        ofHistory(
            (b, all) -> {
              double[] sorted =
                  IntStream.range(0, 3)
                      .mapToDouble(k -> moving(b, all).getEntry(k, k))
                      .sorted()
                      .toArray();
              return values(
                  IntStream.range(0, 3)
                      .mapToDouble(
                          k ->
                              Math.pow(
                                  sorted[k] - law.inverseCumulativeProbability((k + 0.5) / 3) / 19,
                                  2))
                      .sum());
            }));
  }

  @Test
  void successiveDifferences() {
    Expect.definition(
        "difference-ewma",
        3,
        1,
        ofHistory(
            (b, all) -> values(all.size() == 1 ? Double.NaN : ewma(0.1, 3, movingRanges(all, b)))));
    Expect.definition(
        "adaptive-ewma",
        3,
        1,
        ofHistory(
            (b, all) -> {
              double[] scores =
                  Arrays.stream(movingRanges(all, b)).map(m -> chiSquaredScore(m, 3)).toArray();
              double average = scores.length == 0 ? Double.NaN : 0;
              for (int i = 0; i < scores.length; i++) {
                double weight = Math.max(0.05, 1 - 1 / (1 + Math.pow(shift(scores, i + 1), 2)));
                average = weight * scores[i] + (1 - weight) * average;
              }
              return values(average);
            }));
  }

  @Test
  void hawkins() {
    Expect.definition(
        "hawkins-ewma",
        3,
        1,
        ofHistory(
            (b, all) ->
                values(
                    largest(
                        3, k -> Math.abs(ewma(0.1, 0, series(all, s -> scaleScore(s, b, k))))))));
  }

  @Test
  void probabilityIntegral() {
    Expect.definition(
        "v-chart",
        2,
        5,
        ofHistory(
            (b, all) ->
                values(
                    ewma(
                        0.1,
                        0,
                        series(
                            all,
                            s -> NORMAL.cumulativeProbability(determinantScore(s, b)) - 0.5)))));
  }

  /** ln det S is 2·ln(χ² on 6/8), whose mean is 2(ψ(3) − ln 4), and ψ(3) = 3/2 − γ. */
  @Test
  void generalizedVariance() {
    double mean = 2 * (1.5 - Gamma.GAMMA - Math.log(4));
    Expect.definition(
        "gv-ewma",
        2,
        5,
        ofHistory(
            (b, all) ->
                values(
                    ewma(
                        0.1,
                        mean,
                        series(all, s -> Math.log(Naive.determinant(covariance(s, b))))))));
  }

  @Test
  void twoSampleRatio() {
    double mean = constants("ewmlr:reference-df=40", 3, 5)[0];
    Expect.definition(
        "ewmlr:reference-df=40",
        3,
        5,
        ofHistory(
            (b, all) ->
                values(
                    ewma(
                        0.1,
                        mean,
                        series(
                            all,
                            s -> {
                              RealMatrix own =
                                  Naive.scatter(Naive.errors(s, b)).scalarMultiply(0.25);
                              RealMatrix pooled =
                                  Naive.covariance(b)
                                      .scalarMultiply(40 / 44.0)
                                      .add(own.scalarMultiply(4 / 44.0));
                              return 44 * Math.log(Naive.determinant(pooled))
                                  - 40 * Math.log(Naive.determinant(Naive.covariance(b)))
                                  - 4 * Math.log(Naive.determinant(own));
                            })))));
  }

  @Test
  void largestVariance() {
    double mean = constants("vmax-ewma", 3, 2)[0];
    Expect.definition(
        "vmax-ewma",
        3,
        2,
        ofHistory(
            (b, all) ->
                values(
                    ewma(
                        0.1,
                        mean,
                        series(
                            all,
                            s ->
                                largest(
                                    3,
                                    k ->
                                        Naive.products(Naive.standardized(s, b)).getEntry(k, k)
                                            / 2))))));
  }

  @Test
  void wideningLimitsFollowTheStandardDeviation() {
    Baseline baseline = Naive.correlated(2);
    Plan plan = Product.plan(baseline, 5, Target.DEFAULT.withPrecision(0.1), "v-chart");
    for (Point point : Product.monitor(plan, Naive.samples(baseline, 10, 5, 1))) {
      double width = Math.sqrt(1 - Math.pow(0.9, 2 * point.number()));
      assertEquals(
          width * plan.charts().get(0).limits().get(0).upper(),
          point.charts().get(0).get(0).upper(),
          1e-12);
    }
  }
}
