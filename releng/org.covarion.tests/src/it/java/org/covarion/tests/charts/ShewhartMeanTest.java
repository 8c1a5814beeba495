package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedComponent;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.tests.Command;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Shewhart charts of the mean, against their definitions and their known limits. */
class ShewhartMeanTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final Target ROUGH = Target.DEFAULT.withArl0(100).withPrecision(0.02);
  private static final Baseline TIGHT =
      Naive.normal(new double[] {10, -4}, new double[][] {{4, 5.7}, {5.7, 9}});

  private static RealVector error(Subgroup sample, Baseline baseline) {
    return Naive.mean(Naive.errors(sample, baseline));
  }

  private static List<Limits> limits(Plan plan) {
    return plan.charts().get(0).limits();
  }

  private static List<String> names(Plan plan) {
    return plan.charts().get(0).components().stream().map(PlannedComponent::name).toList();
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "4, 1", "3, 5"})
  void hotellingFollowsItsDefinition(int p, int n) {
    Expect.definition(
        "t2",
        p,
        n,
        baseline ->
            sample -> {
              RealVector e = error(sample, baseline);
              return new double[] {
                n * e.dotProduct(Naive.inverse(Naive.covariance(baseline)).operate(e))
              };
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void xbarPlotsEachMeanInItsOwnUnits(int n) {
    Expect.definition(
        "xbar-bonferroni",
        3,
        n,
        baseline -> sample -> error(sample, baseline).add(Naive.mean(baseline)).toArray());
  }

  @Test
  void xbarNamesTheVariableThatMoved() {
    Baseline baseline = Baseline.standard(List.of("depth", "width", "gap"));
    Plan plan = Product.plan(baseline, 1, ROUGH, "xbar-bonferroni");
    Point point =
        Product.monitor(plan, List.of(new Subgroup("", new double[][] {{1, -5, 2}}))).get(0);
    assertEquals(baseline.variables(), names(plan));
    assertEquals(
        List.of(false, true, false), point.charts().get(0).stream().map(Reading::signal).toList());
  }

  @Test
  void bonferroniLimitsAreTheTextbooksAndAlarmTooSeldom() {
    Plan plan = Product.plan(TIGHT, 4, ROUGH.withBasis(LimitBasis.TEXTBOOK), "xbar-bonferroni");
    double z = NORMAL.inverseCumulativeProbability(1 - 0.01 / 4);
    assertEquals(10 - z, limits(plan).get(0).lower(), 1e-9);
    assertEquals(-4 + 1.5 * z, limits(plan).get(1).upper(), 1e-9);
    Expect.near(1 / outsideSquare(z, 0.95), 0, plan.arl0(), "the true ARL0");
    Expect.below(Estimate.exact(100), plan.arl0());
  }

  /** The first variable of {@link #TIGHT} has the mean 10 and, at n = 4, the standard error 1. */
  @ParameterizedTest
  @CsvSource({"xbar-bonferroni, 10", "hayter-tsui, 0"})
  void calibratedLimitsAllowForTheCorrelation(String id, double centre) {
    Plan plan = Product.plan(TIGHT, 4, ROUGH, id);
    double z = limits(plan).get(0).upper() - centre;
    Expect.near(1 / outsideSquare(z, 0.95), 0, plan.arl0(), id);
  }

  /** P(max |Z| > c) for two standard variables, by the midpoint rule over the first. */
  private static double outsideSquare(double c, double rho) {
    int steps = 2000;
    double rest = Math.sqrt(1 - rho * rho);
    double inside = 0;
    for (int i = 0; i < steps; i++) {
      double x = c * ((2 * i + 1.0) / steps - 1);
      inside += NORMAL.density(x) * NORMAL.probability((-c - rho * x) / rest, (c - rho * x) / rest);
    }
    return 1 - inside * 2 * c / steps;
  }

  /**
   * The residual of one variable on others, from the partitioned covariance, in standard errors.
   */
  private static double residual(Subgroup sample, Baseline baseline, int output, int... inputs) {
    RealMatrix covariance = Naive.covariance(baseline);
    RealVector across = covariance.getSubMatrix(inputs, new int[] {output}).getColumnVector(0);
    RealVector slopes = Naive.inverse(covariance.getSubMatrix(inputs, inputs)).operate(across);
    RealVector e = error(sample, baseline);
    double fitted =
        IntStream.range(0, inputs.length)
            .mapToDouble(i -> slopes.getEntry(i) * e.getEntry(inputs[i]))
            .sum();
    double variance = covariance.getEntry(output, output) - slopes.dotProduct(across);
    return (e.getEntry(output) - fitted) / Math.sqrt(variance / sample.rows().length);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void eachVariableIsRegressedOnAllTheOthers(int n) {
    Expect.definition(
        "regression-residuals",
        3,
        n,
        baseline ->
            sample ->
                new double[] {
                  residual(sample, baseline, 0, 1, 2),
                  residual(sample, baseline, 1, 0, 2),
                  residual(sample, baseline, 2, 0, 1)
                });
  }

  @Test
  void cascadeRegressesTheOutputsOnTheInputsAlone() {
    String spec = "regression-residuals:inputs=x4+x2";
    Expect.definition(
        spec,
        4,
        3,
        baseline ->
            sample ->
                new double[] {
                  residual(sample, baseline, 0, 1, 3), residual(sample, baseline, 2, 1, 3)
                });
    assertEquals(List.of("x1", "x3"), names(Product.plan(Naive.correlated(4), 3, ROUGH, spec)));
  }

  @Test
  void cascadeIgnoresAShiftThatItsInputPassesOn() {
    Plan plan = Product.plan(TIGHT, 1, ROUGH, "regression-residuals:inputs=x1");
    Baseline passedOn = Naive.normal(new double[] {10 + 4, -4 + 5.7}, TIGHT.covariance());
    Expect.near(100, 0, Product.arl(plan, passedOn), "the ARL");
  }

  private static EigenDecomposition axes(Baseline baseline) {
    int p = baseline.dimension();
    RealMatrix correlation = MatrixUtils.createRealMatrix(p, p);
    for (int k = 0; k < p * p; k++) {
      correlation.setEntry(k / p, k % p, baseline.correlation(k / p, k % p));
    }
    return new EigenDecomposition(correlation);
  }

  @Test
  void scoresAreThoseOfTheCorrelationMatrix() {
    Expect.definition(
        "principal-components:form=scores,components=4",
        4,
        2,
        baseline ->
            sample -> {
              EigenDecomposition axes = axes(baseline);
              RealVector z = Naive.mean(Naive.standardized(sample, baseline));
              return IntStream.range(0, 4)
                  .mapToDouble(
                      k ->
                          Math.signum(axes.getEigenvector(k).getEntry(0))
                              * axes.getEigenvector(k).dotProduct(z)
                              * Math.sqrt(2 / axes.getRealEigenvalue(k)))
                  .toArray();
            });
  }

  @Test
  void speIsWhatTheRetainedComponentsLeaveOver() {
    Expect.definition(
        "principal-components:components=2",
        5,
        3,
        baseline ->
            sample -> {
              EigenDecomposition axes = axes(baseline);
              RealMatrix v = axes.getV().getSubMatrix(0, 4, 0, 1);
              RealVector z = Naive.mean(Naive.standardized(sample, baseline));
              RealVector t = v.preMultiply(z);
              RealVector left = z.subtract(v.operate(t));
              double t2 =
                  t.dotProduct(Naive.inverse(axes.getD().getSubMatrix(0, 1, 0, 1)).operate(t));
              return new double[] {3 * t2, 3 * left.dotProduct(left)};
            });
  }

  /** The eigenvalues are 1.95 and 0.05, or else 1 and 1. */
  @Test
  void defaultExplainsNineTenthsAndLeavesOneForSpe() {
    String scores = "principal-components:form=scores";
    assertEquals(List.of("score 1"), names(Product.plan(TIGHT, 1, ROUGH, scores)));
    Plan distances = Product.plan(Baseline.standard(2), 1, ROUGH, "principal-components");
    assertEquals("1", distances.charts().get(0).chart().arguments().get("components"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "regression-residuals:inputs=heat | no variable 'heat' | x1, x2, x3",
        "regression-residuals:inputs=x1+x2+x3 | every variable | at least one",
        "principal-components:components=4 | components is 4 | at most p"
      })
  void settingsThatDoNotSuitTheProcessAreRefused(String spec, String problem, String remedy) {
    Command.run("design -p 3 --chart {}", spec).assertRefused(problem, remedy);
  }
}
