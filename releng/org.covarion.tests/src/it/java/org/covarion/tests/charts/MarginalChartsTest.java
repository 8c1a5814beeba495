package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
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

/** The charts that measure each variable on its own, against their definitions and run lengths. */
class MarginalChartsTest {
  private static final Target ROUGH = Target.DEFAULT.withArl0(100).withPrecision(0.02);
  private static final Baseline PLAIN = Baseline.standard(2);

  private static double[] column(Subgroup sample, Baseline baseline, int k) {
    return Naive.standardized(sample, baseline).stream().mapToDouble(z -> z.getEntry(k)).toArray();
  }

  /** Checks that a chart plots the largest value that a function takes on a standardised column. */
  private static void expectLargest(String spec, int n, ToDoubleFunction<double[]> statistic) {
    Expect.definition(
        spec,
        3,
        n,
        baseline ->
            sample ->
                new double[] {
                  IntStream.range(0, 3)
                      .mapToObj(k -> column(sample, baseline, k))
                      .mapToDouble(statistic)
                      .max()
                      .orElseThrow()
                });
  }

  private static double shift(double[] z) {
    return Math.abs(StatUtils.sum(z)) / Math.sqrt(z.length);
  }

  private static double range(double[] z) {
    return StatUtils.max(z) - StatUtils.min(z);
  }

  private static double upper(Plan plan) {
    return plan.charts().get(0).limits().get(0).upper();
  }

  private static double beyond(int freedom, double chiSquared) {
    return 1 - new ChiSquaredDistribution(freedom).cumulativeProbability(chiSquared);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void chartsAboutTheTargetFollowTheirDefinitions(int n) {
    expectLargest("hayter-tsui", n, MarginalChartsTest::shift);
    expectLargest("vmax", n, z -> StatUtils.sumSq(z) / n);
    expectLargest(
        "noncentral-chi2:d=0.6",
        n,
        z -> {
          double offset = StatUtils.mean(z) >= 0 ? 0.6 : -0.6;
          return Arrays.stream(z).map(each -> Math.pow(each + offset, 2)).sum();
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void chartsWithinTheSubgroupFollowTheirDefinitions(int n) {
    expectLargest("rmax", n, MarginalChartsTest::range);
    Map.<String, ToDoubleFunction<double[]>>of(
            "mvmax", StatUtils::variance, "mrmax", MarginalChartsTest::range)
        .forEach(
            (id, spread) ->
                Expect.definition(
                    id,
                    3,
                    n,
                    b ->
                        x ->
                            Definitions.values(
                                Definitions.largest(3, k -> shift(column(x, b, k))),
                                Definitions.largest(
                                    3, k -> spread.applyAsDouble(column(x, b, k))))));
  }

  @Test
  void vmixOfTwoVariablesIsEquationsEightAndNine() {
    Expect.definition(
        "vmix",
        2,
        5,
        baseline ->
            sample -> {
              double rho = baseline.correlation(0, 1);
              double sum = 0;
              for (RealVector z : Naive.standardized(sample, baseline)) {
                sum +=
                    Math.pow(z.getEntry(0), 2)
                        + Math.pow(z.getEntry(1) - rho * z.getEntry(0), 2) / (1 - rho * rho);
              }
              return new double[] {sum / 10};
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6})
  void vmixOfMoreVariablesIsTheMeanWhitenedSquare(int n) {
    Expect.definition(
        "vmix",
        4,
        n,
        baseline ->
            sample ->
                new double[] {
                  Naive.products(Naive.whitened(sample, baseline)).getTrace() / (4 * n)
                });
  }

  @Test
  void vmaxHasTheRunLengthOfTwoIndependentVariances() {
    Plan plan = Product.plan(PLAIN, 5, ROUGH, "vmax");
    double limit = 5 * upper(plan);
    Expect.near(1 / (1 - Math.pow(1 - beyond(5, limit), 2)), 0, plan.arl0(), "the ARL0");
    double chance = 1 - (1 - beyond(5, limit)) * (1 - beyond(5, limit / 2));
    Expect.near(1 / chance, 0, Product.arl(plan, Naive.shifted(PLAIN, "variance=2")), "the ARL");
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "5, 1", "6, 3", "100, 29"})
  void gaugeSignalsWhenTooManyItemsFail(int n, int c) {
    Baseline baseline = Naive.correlated(2);
    Plan plan = Product.plan(baseline, n, ROUGH.withArl0(3), "gauge-count:c=" + c);
    List<Subgroup> samples = Naive.samples(baseline, 60, n, 3);
    List<Boolean> tooMany =
        samples.stream()
            .map(sample -> Naive.standardized(sample, baseline))
            .map(rows -> rows.stream().filter(z -> z.getLInfNorm() > upper(plan)).count() > c)
            .toList();
    assertTrue(tooMany.contains(true) && tooMany.contains(false));
    assertEquals(tooMany, Product.monitor(plan, samples).stream().map(Point::signals).toList());
  }

  @Test
  void gaugeIsSetByTheBinomialLaw() {
    Plan plan = Product.plan(PLAIN, 8, ROUGH, "gauge-count");
    double width = upper(plan);
    double fails = 1 - Math.pow(new NormalDistribution().probability(-width, width), 2);
    Expect.near(
        1 / (1 - new BinomialDistribution(8, fails).cumulativeProbability(2)),
        0,
        plan.arl0(),
        "the ARL0");
  }

  @Test
  void variableStatisticStaysWithAVariableThatLooksHigh() {
    Expect.definition(
        "variable-statistic:warning=0.3",
        3,
        4,
        baseline -> {
          int[] turn = {0};
          return sample -> {
            double variance = StatUtils.variance(column(sample, baseline, turn[0] % 3));
            turn[0] += beyond(3, 3 * variance) < 0.3 ? 0 : 1;
            return new double[] {Math.sqrt(variance)};
          };
        });
  }

  /** The ARL from variable k solves L_k = 1 + stay_k·L_k + move_k·L_other. */
  @Test
  void variableStatisticHasTheRunLengthOfItsMarkovChain() {
    Plan plan = Product.plan(PLAIN, 5, ROUGH, "variable-statistic");
    double limit = 4 * Math.pow(upper(plan), 2);
    double warning = new ChiSquaredDistribution(4).inverseCumulativeProbability(0.8);
    assertEquals(0.01, beyond(4, limit), 1e-9);
    double[] move = {0.8, 1 - beyond(4, warning / 3)};
    double[] leave = {move[0] + 0.01, move[1] + beyond(4, limit / 3)};
    double arl = (leave[1] + move[0]) / (leave[0] * leave[1] - move[0] * move[1]);
    Expect.near(arl, 0, Product.arl(plan, Naive.shifted(PLAIN, "variance:x2=3")), "the ARL");
  }
}
