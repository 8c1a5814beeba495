package org.covarion.tests.charts;

import static org.covarion.tests.charts.Definitions.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The nonparametric charts against second calculations. */
class NonparametricDefinitionsTest {
  private static final int P = 3;
  private static final List<Subgroup> PHASE_ONE = Naive.samples(Naive.correlated(P), 150, 1, 7);
  private static final Baseline WITH_ROWS = Naive.correlated(P).keeping(PHASE_ONE);

  private static double[] column(List<RealVector> rows, int k) {
    return rows.stream().mapToDouble(row -> row.getEntry(k)).toArray();
  }

  private static List<RealVector> rows(List<Subgroup> samples) {
    return samples.stream()
        .flatMap(sample -> Arrays.stream(sample.rows()))
        .<RealVector>map(ArrayRealVector::new)
        .toList();
  }

  private static double count(double[] values, DoublePredicate test) {
    return Arrays.stream(values).filter(test).count();
  }

  private static double quantile(double[] values, double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, percent);
  }

  /** Twice the covariance of x with its ranks is the mean over pairs of the signed differences. */
  @Test
  void gini() {
    int n = 8;
    Expect.definition(
        "gini",
        P,
        n,
        baseline ->
            sample -> {
              List<RealVector> z = Naive.standardized(sample, baseline);
              RealMatrix c = MatrixUtils.createRealMatrix(P, P);
              for (RealVector a : z) {
                for (RealVector b : z) {
                  c = c.add(a.subtract(b).outerProduct(a.subtract(b).map(Math::signum)));
                }
              }
              RealMatrix g = c.scalarMultiply(Math.sqrt(Math.PI) / 2 / n / (n - 1));
              double own = g.getEntry(0, 0) * g.getEntry(1, 1) * g.getEntry(2, 2);
              return values(Math.cbrt(Math.abs(Naive.determinant(g) * own)));
            });
  }

  private static double largestSpread(String measure, Subgroup sample, Baseline baseline) {
    double quartile = Definitions.NORMAL.inverseCumulativeProbability(0.75);
    return Definitions.largest(
        P,
        k -> {
          double[] z = column(Naive.standardized(sample, baseline), k);
          double[] distances = Arrays.stream(z).map(x -> Math.abs(x - quantile(z, 50))).toArray();
          return switch (measure) {
            case "sd" -> Math.sqrt(StatUtils.variance(z));
            case "iqr" -> (quantile(z, 75) - quantile(z, 25)) / 2 / quartile;
            case "mad" -> quantile(distances, 50) / quartile;
            default -> StatUtils.mean(distances) * Math.sqrt(Math.PI / 2);
          };
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"sd", "iqr", "mad", "mean-deviation"})
  void maxDispersion(String measure) {
    Expect.definition(
        "max-dispersion:spread=" + measure,
        P,
        6,
        baseline -> sample -> values(largestSpread(measure, sample, baseline)));
  }

  /**
   * The start is simulated, so it is taken from the first point, and checked against another
   * simulation.
   */
  @Test
  void maxDispersionEwma() {
    Baseline baseline = Naive.correlated(P);
    List<Subgroup> samples = Naive.samples(baseline, 1000, 5, 3);
    double[] spreads =
        Definitions.series(samples, sample -> largestSpread("mean-deviation", sample, baseline));
    double[][] actual = Product.statistics("max-dispersion-ewma", baseline, samples.subList(0, 30));
    double start = (actual[0][0] - 0.1 * spreads[0]) / 0.9;
    assertEquals(
        StatUtils.mean(spreads),
        start,
        4 * Math.sqrt(2 * StatUtils.variance(spreads) / spreads.length));
    assertEquals(Definitions.ewma(0.1, start, Arrays.copyOf(spreads, 30)), actual[29][0], 1e-9);
  }

  /** The squared distance from every third row of Phase I, which is the cloud. */
  private static double distance(RealVector x) {
    List<RealVector> cloud =
        IntStream.range(0, 50).mapToObj(i -> rows(PHASE_ONE).get(3 * i)).toList();
    RealVector d = x.subtract(Naive.mean(cloud));
    return Naive.inverse(Naive.scatter(cloud).scalarMultiply(1.0 / 49)).operate(d).dotProduct(d);
  }

  private static double[] referenceDistances() {
    return IntStream.range(0, 150)
        .filter(i -> i % 3 != 0)
        .mapToDouble(i -> distance(rows(PHASE_ONE).get(i)))
        .sorted()
        .toArray();
  }

  private static double meanArcsine(int n, double chance) {
    BinomialDistribution law = new BinomialDistribution(n, chance);
    return IntStream.rangeClosed(0, n)
        .mapToDouble(a -> law.probability(a) * Math.asin(Math.sqrt((double) a / n)))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dimension", "median"})
  void signEwma(String cut) {
    boolean source = cut.equals("dimension");
    double median = referenceDistances()[49];
    double start = meanArcsine(5, source ? Gamma.regularizedGammaQ(P / 2.0, P / 2.0) : 0.5);
    Expect.definition(
        "sign-ewma:cut=" + cut,
        WITH_ROWS,
        5,
        Definitions.ofHistory(
            (baseline, samples) ->
                values(
                    Definitions.ewma(
                        0.1,
                        start,
                        Definitions.series(
                            samples,
                            sample -> {
                              long outside =
                                  source
                                      ? Naive.whitened(sample, baseline).stream()
                                          .filter(u -> u.dotProduct(u) > P)
                                          .count()
                                      : rows(List.of(sample)).stream()
                                          .filter(x -> distance(x) > median)
                                          .count();
                              return Math.asin(Math.sqrt(outside / 5.0));
                            })))));
  }

  /** Liu's rank is a count; the chart's is interpolated, and so within one rank of it. */
  @ParameterizedTest
  @CsvSource({"r, 1", "q, 4", "s, 1"})
  void depth(String form, int n) {
    double[] reference = referenceDistances();
    List<Subgroup> samples = Naive.samples(Naive.shifted(WITH_ROWS, "sd=1.5"), 30, n, 2);
    double[][] actual = Product.statistics("depth:form=" + form, WITH_ROWS, samples);
    for (int t = 0; t < samples.size(); t++) {
      int from = form.equals("s") ? Math.max(0, t - 24) : t;
      double rank =
          rows(samples.subList(from, t + 1)).stream()
              .mapToDouble(NonparametricDefinitionsTest::distance)
              .map(d -> (count(reference, each -> each >= d) + 0.5) / 101)
              .average()
              .orElseThrow();
      double unit = Math.sqrt((1.0 / 100 + 1.0 / (t + 1 - from)) / 12);
      assertEquals(rank, form.equals("s") ? 0.5 + unit * actual[t][0] : actual[t][0], 0.5 / 101);
    }
  }

  /**
   * At least 4 of 5 values must be inside, so the second outermost counts. Ranks are within one of
   * the counts.
   */
  @Test
  void orderStatistic() {
    List<Subgroup> samples = Naive.samples(Naive.shifted(WITH_ROWS, "mean=1"), 20, 5, 2);
    double[][] actual = Product.statistics("order-statistic", WITH_ROWS, samples);
    for (int t = 0; t < samples.size(); t++) {
      double[] least = {1, 1};
      for (int k = 0; k < P; k++) {
        double[] reference = column(rows(PHASE_ONE), k);
        double[] shares =
            Arrays.stream(column(rows(samples.subList(t, t + 1)), k))
                .sorted()
                .map(x -> (count(reference, each -> each < x) + 0.5) / 151)
                .map(r -> 2 * Math.min(r, 1 - r))
                .toArray();
        least[0] = Math.min(least[0], shares[2]);
        least[1] = Math.min(least[1], Arrays.stream(shares).sorted().toArray()[1]);
      }
      assertArrayEquals(least, actual[t], 1.0 / 151);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void dissim(int n) {
    Expect.definition(
        "dissim:window=12",
        P,
        n,
        Definitions.ofHistory(
            (baseline, samples) -> {
              List<RealVector> all =
                  samples.stream()
                      .flatMap(sample -> Naive.errors(sample, baseline).stream())
                      .toList();
              List<RealVector> latest = all.subList(Math.max(0, all.size() - 12), all.size());
              RealMatrix usual = Naive.covariance(baseline);
              RealMatrix a =
                  Naive.products(latest)
                      .add(usual.scalarMultiply(12 - latest.size()))
                      .scalarMultiply(1.0 / 12);
              RealMatrix centred =
                  Naive.inverse(usual.add(a))
                      .multiply(usual)
                      .subtract(MatrixUtils.createRealIdentityMatrix(P).scalarMultiply(0.5));
              return values(4 * centred.power(2).getTrace() / P);
            }));
  }

  /** The two norms are standardised by simulated moments, which the plan keeps. */
  @Test
  void spatialSignMaxNorm() {
    Baseline baseline = Naive.correlated(P);
    Plan plan =
        Product.plan(baseline, 1, Target.DEFAULT.withPrecision(0.1), "spatial-sign-maxnorm");
    double[] moments = plan.charts().get(0).constants().values().iterator().next();
    List<Subgroup> samples = Naive.samples(Naive.shifted(baseline, "sd=2"), 30, 1, 1);
    List<Point> points = Product.monitor(plan, samples);
    RealMatrix centre = MatrixUtils.createRealIdentityMatrix(P).scalarMultiply(1.0 / P);
    RealMatrix z = centre;
    for (int t = 0; t < samples.size(); t++) {
      RealVector sign = Naive.whitened(samples.get(t), baseline).get(0).unitVector();
      z = z.scalarMultiply(0.9).add(sign.outerProduct(sign).scalarMultiply(0.1));
      assertEquals(
          Definitions.largerNorm(z.subtract(centre), moments),
          points.get(t).charts().get(0).get(0).statistic(),
          1e-9);
    }
  }

  @Test
  void goodnessOfFit() {
    int w = 29;
    Expect.definition(
        "goodness-of-fit",
        WITH_ROWS,
        1,
        Definitions.ofHistory(
            (baseline, samples) -> {
              List<RealVector> all =
                  rows(Stream.concat(PHASE_ONE.stream(), samples.stream()).toList());
              double sum = 0;
              for (int k = 0; k < P; k++) {
                double[] window = column(all.subList(all.size() - w, all.size()), k);
                double[] pool =
                    DoubleStream.concat(
                            Arrays.stream(column(all.subList(0, 150 - w), k)),
                            Arrays.stream(window))
                        .toArray();
                for (int i = 0; i < w; i++) {
                  double x = window[i];
                  double f = (count(pool, each -> each < x) + 0.5) / 150;
                  double[] below =
                      Arrays.stream(window).map(each -> (1 + Math.signum(x - each)) / 2).toArray();
                  double g = Definitions.ewma(0.1, 0, below) / (1 - Math.pow(0.9, w));
                  sum +=
                      Math.pow(0.9, w - 1 - i)
                          * (g * Math.log(g / f) + (1 - g) * Math.log((1 - g) / (1 - f)))
                          / f
                          / (1 - f);
                }
              }
              return values(sum);
            }));
  }
}
