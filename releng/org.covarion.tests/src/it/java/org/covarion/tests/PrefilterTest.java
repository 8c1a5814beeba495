package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.math.sample.Forecaster;
import org.covarion.runtime.Fitter;
import org.covarion.runtime.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prefilters, on simulated series and on the Tennessee Eastman plant. */
class PrefilterTest {
  private static final List<String> NAMES = List.of("a", "b");
  private static final double[][] FIRST_LAG = {{0.7, 0.2}, {-0.3, 0.5}};

  @TempDir Path folder;

  /** A VAR with that first lag and a multiple of I as its second, in units far apart. */
  private static List<Subgroup> series(int rows, double second, long seed) {
    Random random = new Random(seed);
    RealVector last = new ArrayRealVector(2);
    RealVector before = last;
    List<Subgroup> samples = new ArrayList<>();
    for (int t = -100; t < rows; t++) {
      RealVector next =
          MatrixUtils.createRealMatrix(FIRST_LAG)
              .operate(last)
              .add(before.mapMultiply(second))
              .add(
                  new ArrayRealVector(new double[] {random.nextGaussian(), random.nextGaussian()}));
      before = last;
      last = next;
      samples.add(
          new Subgroup(
              "", new double[][] {{1e-9 * next.getEntry(0), 1e9 + 1e6 * next.getEntry(1)}}));
    }
    return samples.subList(100, samples.size());
  }

  private static Baseline fit(List<Subgroup> samples, String prefilter) {
    return new Fitter(
            Product.CATALOGUE, Spec.parse("classical"), Optional.of(Spec.parse(prefilter)))
        .fit(NAMES, samples);
  }

  private Path table(String name, List<Subgroup> samples) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        samples.stream()
            .map(s -> s.rows()[0][0] + "," + s.rows()[0][1])
            .collect(Collectors.joining("\n", "a,b\n", "\n")));
  }

  @Test
  void theAutoregressionIsOrdinaryLeastSquares() {
    List<Subgroup> samples = series(80, 0, 1);
    double[][] rows =
        samples.stream()
            .map(s -> new double[] {1e9 * s.rows()[0][0], (s.rows()[0][1] - 1e9) / 1e6})
            .toArray(double[][]::new);
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(
        Arrays.stream(rows).skip(1).mapToDouble(row -> row[1]).toArray(), Arrays.copyOf(rows, 79));
    Baseline fit = fit(samples, "var:order=1");
    double[] slopes = fit.prefilter().orElseThrow().lags()[0][1];
    assertEquals(regression.estimateRegressionParameters()[1], slopes[0] * 1e-15, 1e-9);
    assertEquals(regression.estimateRegressionParameters()[2], slopes[1], 1e-9);
    // The correction for the coefficients is a proportion, which differs from their count by 2/79
    // of a degree of freedom.
    Expect.close(
        1e6 * regression.estimateRegressionStandardError(),
        fit.standardDeviation(1),
        2.0 / 79 / 76,
        "error");
  }

  @Test
  void theOrderAndTheFormAreChosen() {
    assertEquals(
        "var:order=1,form=full",
        fit(series(1000, 0, 2), "var").prefilter().orElseThrow().spec().toString());
    assertEquals(
        "var:order=2,form=full",
        fit(series(1000, -0.4, 3), "var").prefilter().orElseThrow().spec().toString());
    assertEquals(
        "var:order=1,form=diagonal",
        fit(series(15, 0, 4), "var").prefilter().orElseThrow().spec().toString());
  }

  /**
   * A random walk whose steps have q times the variance of the noise has the best discount (2 + q −
   * √(q² + 4q))/2.
   */
  @Test
  void theLocalLevelFindsItsDiscountAndIsAnEwmaForecast() {
    Random random = new Random(5);
    double[] level = new double[2];
    List<Subgroup> samples = new ArrayList<>();
    for (int t = 0; t < 5000; t++) {
      Arrays.setAll(level, k -> level[k] + 0.5 * random.nextGaussian());
      samples.add(
          new Subgroup(
              "",
              new double[][] {Arrays.stream(level).map(m -> m + random.nextGaussian()).toArray()}));
    }
    Prefilter prefilter = fit(samples, "level").prefilter().orElseThrow();
    double discount = (2.25 - Math.sqrt(0.0625 + 1)) / 2;
    assertEquals(discount, prefilter.carry(), 4 * Math.sqrt((1 - discount * discount) / 10_000));
    double forecast = 0;
    for (Subgroup sample : samples.subList(0, 200)) {
      forecast = prefilter.carry() * forecast + (1 - prefilter.carry()) * sample.rows()[0][0];
    }
    assertEquals(
        samples.get(200).rows()[0][0] - forecast,
        Forecaster.residuals(prefilter, samples).get(200).rows()[0][0] - prefilter.centre()[0],
        1e-9);
  }

  /** Each user fits the forecast, and gets a limit, from 40 rows of their own. */
  @Test
  void limitsAllowForTheErrorInTheForecast() {
    Target target = Target.DEFAULT.withArl0(50).withPrecision(0.05);
    Map<LimitBasis, Estimate> rates = new EnumMap<>(LimitBasis.class);
    for (LimitBasis basis : List.of(LimitBasis.KNOWN, LimitBasis.ESTIMATED)) {
      double[] each = new double[300];
      Arrays.parallelSetAll(
          each,
          user -> {
            Plan plan =
                Product.plan(
                    fit(series(40, 0, 2L * user), "var:order=1"),
                    1,
                    target.withBasis(basis).withSeed(user),
                    "t2");
            return Product.monitor(plan, series(501, 0, 2L * user + 1)).stream()
                    .filter(Point::signals)
                    .count()
                / 500.0;
          });
      rates.put(
          basis,
          new Estimate(
              StatUtils.mean(each), Math.sqrt(StatUtils.variance(each) / each.length), false));
    }
    Expect.near(1 / 50.0, 0, rates.get(LimitBasis.ESTIMATED), "rate");
    Expect.below(Estimate.exact(1 / 50.0), rates.get(LimitBasis.KNOWN));
  }

  @Test
  void aMonitorRestartsItsForecastAfterABreakAndRestoresIt() {
    Plan plan = Product.plan(fit(series(200, -0.4, 6), "var:order=2"), 1, Target.DEFAULT, "t2");
    List<Subgroup> samples = new ArrayList<>(series(9, -0.4, 7));
    samples.set(4, new Subgroup("", new double[0][]));
    List<Point> points = Product.monitor(plan, samples);
    assertEquals(
        List.of(3L, 4L, 8L, 9L),
        points.stream()
            .filter(point -> !point.charts().get(0).contains(Reading.GAP))
            .map(Point::number)
            .toList());
    Monitor first = new Monitor(Product.CATALOGUE, plan, Product.DESIGNER, false);
    samples.subList(0, 8).forEach(first::accept);
    Monitor second = new Monitor(Product.CATALOGUE, plan, Product.DESIGNER, false);
    second.restore(first.save());
    assertEquals(points.get(8), second.accept(samples.get(8)));
  }

  @Test
  void theDefaultFiltersWhereANamedChartOnlyWarns() throws IOException {
    Path reference = table("reference.csv", series(300, 0, 8));
    Path data = table("new.csv", series(30, 0, 9));
    Path baseline = folder.resolve("baseline.json");
    Path plan = folder.resolve("plan.json");
    JsonObject direct =
        Command.run("monitor {} --reference {} --precision 0.1 --json", data, reference).json();
    assertTrue(
        direct.get("notes").toString().contains("var:order=1"), direct.get("notes").toString());
    assertEquals(0, Command.run("baseline {} -o {}", reference, baseline).exit());
    assertEquals(
        direct.get("charts"),
        Command.run("monitor {} --baseline {} --precision 0.1 --json", data, baseline)
            .json()
            .get("charts"));
    assertEquals(
        0, Command.run("design --baseline {} --precision 0.1 -o {}", baseline, plan).exit());
    assertEquals(
        direct.get("charts"),
        Command.run("monitor {} --plan {} --json", data, plan).json().get("charts"));

    Command named = Command.run("monitor {} --reference {} --chart t2", data, reference);
    assertTrue(
        named.err().contains("--prefilter var") && !named.out().contains("forecast"),
        named.toString());
    assertFalse(
        Command.run("monitor {} --reference {} --precision 0.1", Examples.NEW, Examples.REFERENCE)
            .out()
            .contains("forecast"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "var", "level"})
  void anExcludedRowHasNoEffectAtAll(String prefilter) throws IOException {
    List<String> saved = new ArrayList<>();
    for (double wild : new double[] {1, -1e12}) {
      List<Subgroup> samples = new ArrayList<>(series(60, 0, 10));
      samples.set(0, new Subgroup("", new double[][] {{wild, wild}}));
      samples.set(29, new Subgroup("", new double[][] {{wild, 3}}));
      Path file = folder.resolve("baseline.json");
      assertEquals(
          0,
          Command.run(
                  "baseline {} --exclude 1,30 --prefilter {} -o {}",
                  table("rows.csv", samples),
                  prefilter,
                  file)
              .exit());
      saved.add(Files.readString(file));
    }
    assertEquals(saved.get(0), saved.get(1));
  }

  @Test
  void aTrendThatWouldExplodeStillGetsLimits() throws IOException {
    Random random = new Random(11);
    List<Subgroup> samples =
        IntStream.range(0, 80)
            .mapToObj(
                t ->
                    new Subgroup(
                        "",
                        new double[][] {
                          {Math.pow(1.06, t) + random.nextGaussian(), random.nextGaussian()}
                        }))
            .toList();
    Plan plan =
        Product.plan(
            fit(samples, "var:order=1"),
            1,
            Target.DEFAULT.withBasis(LimitBasis.ESTIMATED).withPrecision(0.05),
            "mewma");
    Expect.near(370, 0, plan.arl0(), "ARL0");
  }

  @Test
  void whatCannotBeFilteredIsRefused() throws IOException {
    Path reference = table("reference.csv", series(30, 0, 12));
    Path baseline = folder.resolve("baseline.json");
    Command.run("baseline {} --prefilter var:order=12,form=full", reference)
        .assertRefused("needs 28 rows", "there are 18");
    Command.run("baseline {} --prefilter arima", reference).assertRefused("prefilter 'arima'");
    Command.run("design -p 2 --prefilter var").assertRefused("holds no Phase I rows");
    assertEquals(0, Command.run("baseline {} --prefilter level -o {}", reference, baseline).exit());
    Command.run("design --baseline {} --prefilter none", baseline)
        .assertRefused("fitted behind level");
  }

  @ParameterizedTest
  @ValueSource(strings = {"00", "01", "08", "10", "11", "12"})
  void theDefaultIsQuietOnAPlantAndFindsItsFaults(String fault) {
    JsonObject json =
        Command.run(
                "monitor {} --reference {} --json",
                Shared.file("tep_d" + fault + "_te.csv"),
                Shared.file("tep_d00.csv"))
            .json();
    double[] signals = Shared.numbers(json.get("signals"));
    if (fault.equals("00")) {
      assertTrue(signals.length <= 0.05 * 960, signals.length + " signals");
    } else {
      assertTrue(
          Arrays.stream(signals).anyMatch(row -> row >= 161 && row <= 191),
          Arrays.toString(signals));
    }
  }
}
