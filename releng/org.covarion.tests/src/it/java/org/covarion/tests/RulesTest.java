package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Request;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.design.RunLength;
import org.covarion.design.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rules against their definitions, and against run lengths that follow from the chi-squared
 * law.
 */
class RulesTest {
  private static final Baseline PLAIN = Baseline.standard(2);
  private static final Baseline DOUBLED = Naive.shifted(PLAIN, "scale=2");

  /** With two variables whose variances are both c, P(T² > h) is exp(−h/2c). */
  private static double beyond(double limit, double scale) {
    return Math.exp(-limit / 2 / scale);
  }

  private static double upper(Plan plan, int component) {
    return plan.charts().get(0).limits().get(component).upper();
  }

  private static Plan plan(String spec, int n) {
    return Product.plan(PLAIN, n, Target.DEFAULT, spec);
  }

  private static RunLength run(Plan plan, Baseline truth) {
    return Product.DESIGNER.runLength(plan, Scenario.shiftedTo(truth));
  }

  /** Returns the samples that signal, given individuals with these values of T². */
  private static List<Long> signals(String spec, List<Double> limits, double... values) {
    Plan plan =
        Product.DESIGNER.adopt(
            PLAIN,
            1,
            List.of(Product.chart(spec)),
            Target.DEFAULT.withPrecision(0.1),
            List.of(),
            limits);
    List<Subgroup> samples =
        Arrays.stream(values)
            .mapToObj(t2 -> new Subgroup("", new double[][] {{Math.sqrt(t2), 0}}))
            .toList();
    return Product.monitor(plan, samples).stream()
        .filter(Point::signals)
        .map(Point::number)
        .toList();
  }

  @Test
  void syntheticSignalsAtOneShortRunLength() {
    String spec = "t2 under synthetic:length=2";
    assertEquals(List.of(2L, 7L), signals(spec, List.of(5.0), 1, 9, 1, 1, 9, 1, 9, 1));
    assertEquals(List.of(4L), signals(spec, List.of(5.0), 1, 1, 9, 9, 1));
  }

  @Test
  void groupRunsSignalsAtAFirstShortRunLengthOrTwoInARow() {
    String spec = "t2 under group-runs:length=2";
    assertEquals(List.of(2L), signals(spec, List.of(3.0), 1, 9, 1, 1));
    assertEquals(List.of(11L), signals(spec, List.of(3.0), 1, 1, 9, 9, 1, 1, 1, 9, 1, 9, 9));
  }

  @Test
  void runsSignalsAtTheActionLimitOrAtEnoughWarnings() {
    assertEquals(
        List.of(2L, 11L),
        signals("t2 under runs:r=3,s=4", List.of(12.0, 3.0), 1, 13, 1, 5, 1, 1, 1, 5, 1, 5, 5, 1));
  }

  @ParameterizedTest
  @CsvSource({"synthetic, 1", "group-runs, 2"})
  void shortRunsHaveTheRunLengthOfTheirFormula(String rule, int lengths) {
    Plan plan = plan("t2 under " + rule + ":length=7", 1);
    DoubleUnaryOperator arl =
        chance -> 1 / (chance * Math.pow(1 - Math.pow(1 - chance, 7), lengths));
    assertEquals(370, arl.applyAsDouble(beyond(upper(plan, 0), 1)), 1e-6);
    Expect.near(arl.applyAsDouble(beyond(upper(plan, 0), 2)), 0, run(plan, DOUBLED).arl(), rule);
    Expect.below(run(plan, DOUBLED).arl(), run(plan("t2", 1), DOUBLED).arl());
  }

  @Test
  void twoInARowHasTheRunLengthOfItsMarkovChain() {
    Plan plan = plan("t2 under runs:r=2,s=2,share=1", 1);
    double chance = beyond(upper(plan, 0), 1);
    Expect.near((1 + chance) / (chance * chance), 0, plan.arl0(), "2 of 2");
  }

  @Test
  void overlappingScoresTheLatestRows() {
    Expect.definition(
        "trace under overlapping:window=4",
        3,
        1,
        baseline -> {
          List<RealVector> rows = new ArrayList<>();
          return sample -> {
            rows.addAll(Naive.whitened(sample, baseline));
            int count = rows.size();
            return new double[] {
              count < 4 ? Double.NaN : Naive.scatter(rows.subList(count - 4, count)).getTrace()
            };
          };
        });
  }

  @Test
  void variableIntervalKeepsTheRunLengthAndShortensTheTime() {
    Plan plan = plan("t2 under variable-interval", 1);
    assertEquals(2 * Math.log(370), upper(plan, 0), 1e-9);
    Expect.near(370, 0, run(plan, PLAIN).time().orElseThrow(), "time in control");
    double signal = beyond(upper(plan, 0), 2);
    double warning = beyond(-2 * Math.log(0.5 + 0.5 / 370), 2) - signal;
    double interval = (0.1 * warning + 1.9 * (1 - warning - signal)) / (1 - signal);
    RunLength after = run(plan, DOUBLED);
    Expect.near(1 / signal, 0, after.arl(), "samples");
    Expect.near(1 + (1 / signal - 1) * interval, 0, after.time().orElseThrow(), "time");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trace", "generalized-variance", "modified-lrt", "lrt-increase"})
  void variableSizeMeasuresNoMoreInControlAndSignalsSooner(String chart) {
    Target target = Target.DEFAULT.withArl0(200).withPrecision(0.02);
    Plan plan = Product.plan(PLAIN, 6, target, chart + " under variable-size");
    RunLength inControl = run(plan, PLAIN);
    Expect.near(
        6 * 200, 6 * plan.arl0().standardError(), inControl.observations().orElseThrow(), chart);
    Expect.below(
        run(plan, DOUBLED).arl(), run(Product.plan(PLAIN, 6, target, chart), DOUBLED).arl());
  }

  @Test
  void eachSizeGetsTheLimitWithTheSameTail() {
    Plan plan = plan("trace under variable-size:small=2,large=11", 4);
    List<Subgroup> samples =
        List.of(Naive.samples(PLAIN, 1, 2, 1).get(0), Naive.samples(PLAIN, 1, 11, 1).get(0));
    List<Point> points = Product.monitor(plan, samples);
    // The 1/370 points of chi-squared on 2 and 20 degrees of freedom, as chords between knots give
    // them.
    assertEquals(2 * Math.log(370), points.get(0).charts().get(0).get(0).upper(), 0.005);
    assertEquals(42.0765, points.get(1).charts().get(0).get(0).upper(), 0.005);
  }

  @Test
  void doubleSamplingAsksForMoreAndJudgesBothParts() {
    Plan plan = plan("t2 under double-sampling:second=3,warning=0.2", 1);
    List<Subgroup> samples =
        List.of(
            new Subgroup("calm", new double[][] {{0.5, 0}}),
            new Subgroup("odd", new double[][] {{2, 0}}),
            new Subgroup("more", new double[][] {{2, 0}, {3, 0}, {1, 0}}));
    List<Point> points = Product.monitor(plan, samples);
    assertEquals(
        List.of(Optional.empty(), Optional.of(new Request(3, 0)), Optional.empty()),
        points.stream().map(Point::next).toList());
    assertEquals(List.of(false, false, true), points.stream().map(Point::signals).toList());
    assertEquals(4 * 2 * 2, points.get(2).charts().get(0).get(1).statistic(), 1e-12);
    Expect.near(
        370 * (1 + 3 * 0.2),
        1.6 * plan.arl0().standardError(),
        run(plan, PLAIN).observations().orElseThrow(),
        "rows");
  }

  @Test
  void theCommandLineGivesTimeAndObservations() {
    JsonObject json =
        Command.run("arl -p 2 -n 4 --chart trace --rule variable-size --shift scale=2 --json")
            .json();
    assertTrue(
        Command.estimate(json, "observations").value()
            > 4 * Command.estimate(json, "time").value());
  }

  @Test
  void rulesRefuseWhatTheyCannotDo() {
    Command.run("design -p 2 --chart mewma --rule runs").assertRefused("mewma has memory");
    Command.run("design -p 2 --chart t2 --rule runs:r=4,s=3").assertRefused("r is 4", "at least r");
    Command.run("design -p 2 -n 5 --chart trace --rule overlapping").assertRefused("n = 1");
    Command.run("design -p 3 -n 5 --chart lrt --rule variable-size:small=2")
        .assertRefused("n is 2");
    Command.run("design -p 2 -n 5 --chart t2 --chart trace --rule double-sampling")
        .assertRefused("a plan of its own");
  }
}
