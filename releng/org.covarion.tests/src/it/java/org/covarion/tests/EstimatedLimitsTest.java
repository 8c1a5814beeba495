package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.LimitBasis;
import org.covarion.api.model.LimitMethod;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.design.ArlSpread;
import org.covarion.runtime.Fitter;
import org.covarion.runtime.Kind;
import org.covarion.runtime.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Limits that allow for estimation, tried as users would: on fresh Phase I samples of two
 * variables, with charts that are written again here.
 */
class EstimatedLimitsTest {
  private static final double ARL0 = 100;
  private static final Target TARGET =
      Target.DEFAULT.withArl0(ARL0).withBasis(LimitBasis.ESTIMATED);

  /** At the default precision the limits rest on at least so many worlds. */
  private static final int WORLDS = 550;

  private static final int USERS = 1000;

  /** A user's classical fit to standard normal data, as the map that whitens a row by it. */
  private record Fit(double meanX, double meanY, double a, double b, double c) {
    static Fit draw(int samples, int n, long seed) {
      List<Subgroup> data = Naive.samples(Baseline.standard(2), samples, n, seed);
      List<RealVector> rows =
          data.stream().flatMap(s -> Naive.errors(s, Baseline.standard(2)).stream()).toList();
      RealMatrix covariance =
          n == 1
              ? Naive.scatter(rows).scalarMultiply(1.0 / (samples - 1))
              : data.stream()
                  .map(s -> Naive.scatter(Naive.errors(s, Baseline.standard(2))))
                  .reduce(RealMatrix::add)
                  .orElseThrow()
                  .scalarMultiply(1.0 / samples / (n - 1));
      RealMatrix w = Naive.inverse(new CholeskyDecomposition(covariance).getL());
      return new Fit(
          Naive.mean(rows).getEntry(0),
          Naive.mean(rows).getEntry(1),
          w.getEntry(0, 0),
          w.getEntry(1, 0),
          w.getEntry(1, 1));
    }
  }

  /** Takes a step of one of three charts, whose state is in the array. */
  private static double step(String chart, Fit fit, double[] state, RandomGenerator random) {
    double x = random.nextGaussian();
    double y = random.nextGaussian();
    if (chart.startsWith("trace-cusum")) {
      // The scatter of a subgroup of 2 is that of one row about a known mean.
      state[0] =
          Math.max(0, state[0] + Math.pow(fit.a * x, 2) + Math.pow(fit.b * x + fit.c * y, 2) - 3);
      return state[0];
    }
    double lambda = chart.equals("mewma") ? 0.1 : 1;
    state[0] += lambda * (fit.a * (x - fit.meanX) - state[0]);
    state[1] += lambda * (fit.b * (x - fit.meanX) + fit.c * (y - fit.meanY) - state[1]);
    return (state[0] * state[0] + state[1] * state[1]) * (2 - lambda) / lambda;
  }

  /**
   * Runs until the mean run length is four standard errors from the target, or 1,600 runs have been
   * made.
   */
  private static boolean reaches(String chart, Fit fit, double limit, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    double samples = 0;
    int runs = 0;
    while (runs < 1600
        && (runs < 25 || Math.abs(Math.log(samples / runs / ARL0)) < 4 / Math.sqrt(runs))) {
      double[] state = new double[2];
      do {
        samples++;
      } while (step(chart, fit, state, random) <= limit);
      runs++;
    }
    return samples / runs >= ARL0;
  }

  private static Plan plan(String chart, int samples, int n, Target target) {
    return Product.plan(
        Baseline.standard(2).estimatedBy(Estimation.classical(samples, n)), n, target, chart);
  }

  private static double upper(Plan plan) {
    return plan.charts().get(0).limits().get(0).upper();
  }

  private static double partReaching(String chart, int n, Plan plan) {
    return IntStream.range(0, USERS)
            .parallel()
            .filter(user -> reaches(chart, Fit.draw(100, n, user), upper(plan), user))
            .count()
        / (double) USERS;
  }

  @ParameterizedTest
  @CsvSource({
    "t2, 1, 0.9",
    "trace-cusum:k=3, 2, 0.9",
    "mewma, 1, 0.9",
    "trace-cusum:k=3, 2, 0.5",
    "mewma, 1, 0.5"
  })
  void limitsHoldForThePromisedPartOfUsers(String chart, int n, double part) {
    Plan plan = plan(chart, 100, n, part == 0.5 ? TARGET : TARGET.withGuarantee(part));
    double found = partReaching(chart, n, plan);
    System.out.println(chart + " promised to " + part + " of users holds for " + found);
    assertEquals(part, found, 4 * Math.sqrt(part * (1 - part) * (1.0 / USERS + 1.0 / WORLDS)));
  }

  @Test
  void theSpreadTellsWhatKnownLimitsGiveUsers() {
    Plan plan = plan("mewma", 100, 1, TARGET.withBasis(LimitBasis.KNOWN));
    double found = partReaching("mewma", 1, plan);
    ArlSpread spread = Product.DESIGNER.spread(plan);
    Expect.near(found, Math.sqrt(found * (1 - found) / USERS), spread.reaching(), "reaching");
    assertTrue(spread.quantiles().get(ArlSpread.LEVELS.indexOf(0.5)) < ARL0);
  }

  /** For individuals vmix is T²/p, but the engine has no law for it over Phase I. */
  @Test
  void aSimulatedMeanRateIsThatOfTheFLimit() {
    Plan plan = plan("vmix", 30, 1, TARGET);
    assertEquals(LimitMethod.SIMULATED, plan.charts().get(0).method());
    // With two variables, F on 2 and 28 has the tail (1 + 2f/28)^−14.
    double f = 2 * upper(plan) * 30 * 28 / (2 * 31 * 29);
    Expect.near(Math.pow(1 + f / 14, 14), 0, plan.arl0(), "ARL0");
  }

  /** This chart is not affine invariant, and each user runs it on correlations of their own. */
  @Test
  void aChartOfSingleVariablesKeepsItsMeanRate() {
    Baseline truth = Naive.correlated(3);
    Plan plan =
        Product.plan(truth.estimatedBy(Estimation.classical(25, 1)), 1, TARGET, "hayter-tsui");
    Fitter classical = new Fitter(Product.CATALOGUE, Spec.parse("classical"), Optional.empty());
    double[] rates = new double[4000];
    Arrays.setAll(
        rates,
        user -> {
          Baseline fit = classical.fit(truth.variables(), Naive.samples(truth, 25, 1, 2L * user));
          return Naive.samples(truth, 100, 1, 2L * user + 1).stream()
                  .filter(s -> Naive.standardized(s, fit).get(0).getLInfNorm() > upper(plan))
                  .count()
              / 100.0;
        });
    double mean = StatUtils.mean(rates);
    Expect.near(
        1 / mean,
        Math.sqrt(StatUtils.variance(rates) / rates.length) / mean / mean,
        plan.arl0(),
        "ARL0");
  }

  @Test
  void aVeryLongPhaseOneGivesTheKnownLimits() {
    Plan plan = plan("mewma", 10_000_000, 1, TARGET);
    Plan known =
        Product.DESIGNER.adopt(
            Baseline.standard(2),
            1,
            List.of(Product.chart("mewma")),
            Target.DEFAULT,
            List.of(),
            List.of(upper(plan)));
    // Within the default precision: runs that end before they signal leave a small bias.
    Expect.near(ARL0, Target.DEFAULT.precision() * ARL0, known.arl0(), "ARL0");
  }

  private static Subgroup student(RandomGenerator random) {
    double scale =
        1
            / Math.sqrt(
                DoubleStream.generate(random::nextGaussian).limit(5).map(z -> z * z).sum() / 5);
    return new Subgroup(
        "",
        new double[][] {
          DoubleStream.generate(random::nextGaussian).limit(3).map(z -> scale * z).toArray()
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"t2", "mewmc"})
  void bootstrapLimitsHoldOnHeavyTails(String chart) {
    RandomGenerator random = new SplittableRandom(5);
    List<Subgroup> phaseOne = Stream.generate(() -> student(random)).limit(100_000).toList();
    Baseline fit =
        new Fitter(Product.CATALOGUE, Spec.parse("classical"), Optional.empty())
            .fit(List.of("a", "b", "c"), phaseOne);
    Map<LimitBasis, Double> arls = new EnumMap<>(LimitBasis.class);
    for (LimitBasis basis : List.of(LimitBasis.ESTIMATED, LimitBasis.BOOTSTRAP)) {
      Monitor monitor =
          new Monitor(
              Product.CATALOGUE,
              Product.plan(fit, 1, Target.DEFAULT.withBasis(basis), chart),
              Product.DESIGNER,
              true);
      arls.put(
          basis,
          1e6
              / Stream.generate(() -> student(random))
                  .limit(1_000_000)
                  .map(monitor::accept)
                  .filter(Point::signals)
                  .count());
    }
    System.out.println(chart + " on t(5) has the ARL0s " + arls);
    assertEquals(370, arls.get(LimitBasis.BOOTSTRAP), 0.25 * 370);
    assertTrue(arls.get(LimitBasis.ESTIMATED) < 370 / 3.0);
  }

  @Test
  void threadsChangeNothing() {
    String words =
        "design -p 2 -n 4 --reference-size 30 --chart t2 --chart mewmv --arl0 50 --precision 0.05"
            + " --json --no-cache --threads ";
    assertEquals(Command.run(words + 1).json(), Command.run(words + 3).json());
  }

  static Stream<Arguments> everyChart() {
    return Product.CATALOGUE.all(Kind.CHART).stream()
        .map(chart -> chart.description().id())
        .flatMap(
            id ->
                Stream.of(LimitBasis.ESTIMATED, LimitBasis.BOOTSTRAP)
                    .map(basis -> Arguments.of(id, basis)));
  }

  /** The limits are placed in 100 worlds of 24 runs, and tried in 100 others. */
  @ParameterizedTest
  @MethodSource
  void everyChart(String id, LimitBasis basis) {
    int n = Math.min(5, Product.chart(id).traits().sizes().most());
    Baseline truth = Naive.correlated(2);
    Baseline fit =
        new Fitter(Product.CATALOGUE, Spec.parse("classical"), Optional.empty())
            .fit(truth.variables(), Naive.samples(truth, 60, n, 1));
    Plan plan =
        Product.plan(
            fit,
            n,
            Target.DEFAULT.withArl0(25).withBasis(basis).withPrecision(0.1).withGuarantee(0.5),
            id);
    List<Double> quantiles = Product.DESIGNER.spread(plan).quantiles();
    double spread =
        Math.log(
                quantiles.get(ArlSpread.LEVELS.indexOf(0.75))
                    / quantiles.get(ArlSpread.LEVELS.indexOf(0.25)))
            / 1.349;
    double error = Math.sqrt(Math.PI / 2 * (2 * spread * spread + 2.0 / 24) / 100);
    error = Math.hypot(error, plan.arl0().standardError() / 25);
    assertEquals(0, Math.log(quantiles.get(ArlSpread.LEVELS.indexOf(0.5)) / 25), 4 * error);
  }

  @Test
  void whatCannotBeAllowedForIsRefused() {
    Command.run("design -p 2 --guarantee 0.9").assertRefused("--reference-size");
    Command.run("design -p 2 --reference-size 50 --guarantee 0.9 --limits known")
        .assertRefused("--guarantee");
    Command.run("design -p 2 --reference-size 50 --guarantee 90").assertRefused("[0.5, 0.99]");
    Command.run("design -p 2 --reference-size 50 --limits bootstrap")
        .assertRefused("holds 0 Phase I rows");
  }
}
