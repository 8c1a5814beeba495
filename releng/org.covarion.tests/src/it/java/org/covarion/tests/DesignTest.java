package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.api.Progress;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.LimitMethod;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Plan;
import org.covarion.api.model.PlannedChart;
import org.covarion.api.model.Target;
import org.covarion.design.DesignCache;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.design.RunLength;
import org.covarion.design.Scenario;
import org.covarion.io.internal.documents.PlanJson;
import org.covarion.runtime.ChartChoice;
import org.covarion.workflow.internal.host.DiskCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The design engine, against what can be derived. */
class DesignTest {
  @Test
  void javaCallerWithAnImpossibleRequestGetsClearError() {
    Baseline plain = Baseline.standard(2);
    Map<String, Executable> requests =
        Map.of(
            "charts: there are none", () -> Product.plan(plain, 1, Target.DEFAULT),
            "subgroup size: it is 0", () -> Product.plan(plain, 0, Target.DEFAULT, "t2"),
            "ARL0: it is NaN",
                () -> Product.plan(plain, 1, Target.DEFAULT.withArl0(Double.NaN), "t2"),
            "precision: it is 0",
                () -> Product.plan(plain, 1, Target.DEFAULT.withPrecision(0), "t2"),
            "guarantee: it is 1",
                () -> Product.plan(plain, 1, Target.DEFAULT.withGuarantee(1), "t2"));
    requests.forEach(
        (start, request) ->
            assertEquals(
                start, assertThrows(InputException.class, request).getMessage().split(";")[0]));
  }

  private static final Baseline PLAIN = Baseline.standard(2);
  private static final Target ROUGH = Target.DEFAULT.withArl0(100).withPrecision(0.03);

  private static Designer designer(int threads, DesignCache cache, Progress progress) {
    return new Designer(Product.CATALOGUE, new Resources(threads, cache, progress));
  }

  private static List<ChartChoice> charts(String... specs) {
    return Arrays.stream(specs).map(Product::chart).toList();
  }

  private static double upper(Plan plan, int chart) {
    return plan.charts().get(chart).limits().get(0).upper();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 370, 1e9})
  void anExactLimitIsTheQuantileOfItsLaw(double arl0) {
    Plan plan = Product.plan(PLAIN, 1, Target.DEFAULT.withArl0(arl0), "t2");
    Expect.close(2 * Math.log(arl0), upper(plan, 0), 1e-9, "chi-squared on 2");
    assertEquals(LimitMethod.EXACT, plan.charts().get(0).method());
    assertEquals(0, plan.arl0().standardError());
  }

  @Test
  void independentChartsShareTheRateExactly() {
    Plan plan = Product.plan(PLAIN, 2, Target.DEFAULT, "t2", "trace");
    double each = 1 - Math.sqrt(1 - 1 / 370.0);
    Expect.close(-2 * Math.log(each), upper(plan, 0), 1e-9, "t2");
    Expect.close(-2 * Math.log(each), upper(plan, 1), 1e-9, "trace");
  }

  /** At λ = 1 with the exact covariance, mewma is T² with no law or curve to help the engine. */
  @Test
  void simulatedLimitsMissTheTruthByTheirStandardError() {
    double squares = 0;
    int designs = 40;
    for (int seed = 0; seed < designs; seed++) {
      Plan plan = Product.plan(PLAIN, 1, ROUGH.withSeed(seed), "mewma:lambda=1,covariance=exact");
      assertEquals(LimitMethod.SIMULATED, plan.charts().get(0).method());
      assertTrue(plan.arl0().standardError() <= ROUGH.precision() * plan.arl0().value());
      squares += Math.pow((Math.exp(upper(plan, 0) / 2) - 100) / plan.arl0().standardError(), 2);
    }
    assertEquals(designs, squares, 4 * Math.sqrt(2.0 * designs), "chi-squared on 40");
  }

  @Test
  void chartsWithMemoryShareTheRateEqually() {
    Plan plan = Product.plan(PLAIN, 1, ROUGH, "mewma", "mewmc", "mewms");
    Expect.near(100, plan.arl0().standardError(), Product.arl(plan, PLAIN), "joint");
    Estimate first = plan.charts().get(0).arl0();
    for (PlannedChart chart : plan.charts().subList(1, 3)) {
      Plan alone = new Plan(PLAIN, 1, ROUGH, chart.arl0(), List.of(chart));
      Expect.near(
          first.value(), chart.arl0().standardError(), Product.arl(alone, PLAIN), chart.title());
    }
  }

  @Test
  void twoSidesShareTheRateEqually() {
    Plan plan = Product.plan(PLAIN, 1, ROUGH, "mewms");
    Limits limits = plan.charts().get(0).limits().get(0);
    Estimate low =
        Product.DESIGNER
            .adopt(PLAIN, 1, charts("mewms"), ROUGH, List.of(limits.lower()), List.of())
            .arl0();
    Estimate high =
        Product.DESIGNER
            .adopt(PLAIN, 1, charts("mewms"), ROUGH, List.of(), List.of(limits.upper()))
            .arl0();
    // Each side was placed on half of the runs.
    Expect.near(
        low.value(),
        Math.hypot(low.standardError(), 2 * ROUGH.precision() * low.value()),
        high,
        "sides");
  }

  @Test
  void aShiftedRunLengthIsGeometric() {
    Plan plan = Product.plan(PLAIN, 1, Target.DEFAULT, "t2");
    RunLength run =
        Product.DESIGNER.runLength(plan, Scenario.shiftedTo(Naive.shifted(PLAIN, "scale=2")));
    double arl = Math.sqrt(370);
    Expect.near(arl, 0, run.arl(), "mean");
    // The errors of the spread and of the median of an exponential law are its mean times √(2/runs)
    // and 1/√runs.
    assertEquals(Math.sqrt(arl * (arl - 1)), run.sdrl(), 4 * arl * Math.sqrt(2.0 / run.runs()));
    assertEquals(
        Math.log(0.5) / Math.log1p(-1 / arl) + 0.5,
        run.median(),
        0.5 + 4 * arl / Math.sqrt(run.runs()));
  }

  @Test
  void aHeadStartIsForgottenInTheSteadyState() {
    Baseline truth = Naive.shifted(PLAIN, "scale=1.5");
    List<Estimate> zero = new ArrayList<>();
    List<Estimate> steady = new ArrayList<>();
    for (String spec : List.of("trace-cusum:k=10", "trace-cusum:k=10,head-start=12")) {
      Plan plan =
          Product.DESIGNER.adopt(PLAIN, 5, charts(spec), Target.DEFAULT, List.of(), List.of(20.0));
      zero.add(Product.arl(plan, truth));
      steady.add(Product.DESIGNER.runLength(plan, new Scenario(Optional.of(truth), 60)).arl());
    }
    Expect.below(zero.get(1), zero.get(0));
    Expect.below(zero.get(1), steady.get(1));
    Expect.near(
        steady.get(0).value(), steady.get(0).standardError(), steady.get(1), "steady state");
  }

  @Test
  void aRunThatIsCutOffIsNeverCountedAsASignal() {
    Plan plan = Product.plan(PLAIN, 1, Target.DEFAULT, "t2");
    RunLength run =
        Product.DESIGNER.runLength(plan, Scenario.shiftedTo(Naive.shifted(PLAIN, "scale=0.1")));
    assertTrue(run.arl().lowerBound());
    assertEquals(run.runs(), run.cutOff());
    assertEquals(Double.POSITIVE_INFINITY, run.median());
  }

  @Test
  void threadsChangeNothing() {
    List<String> results = new ArrayList<>();
    for (int threads : new int[] {1, 2, 7}) {
      Designer designer = designer(threads, DesignCache.NONE, Progress.NONE);
      Plan plan = designer.design(PLAIN, 4, charts("mewmv", "lrt-increase"), ROUGH);
      results.add(
          PlanJson.toJson(plan)
              + " "
              + designer.runLength(plan, new Scenario(Optional.empty(), 20)));
    }
    assertEquals(1, Set.copyOf(results).size(), results.toString());
  }

  @Test
  void theCacheIsKeyedByAllThatMatters(@TempDir Path folder) throws IOException {
    AtomicInteger calibrations = new AtomicInteger();
    DiskCache disk = new DiskCache(folder);
    Designer designer =
        designer(
            2,
            (key, work) ->
                disk.get(
                    key,
                    () -> {
                      calibrations.incrementAndGet();
                      return work.get();
                    }),
            Progress.NONE);
    Plan plan = designer.design(PLAIN, 1, charts("mewmc"), ROUGH);
    assertEquals(
        plan.charts(), designer.design(Naive.correlated(2), 1, charts("mewmc"), ROUGH).charts());
    assertEquals(1, calibrations.get(), "an affine invariant chart needs no new limits");

    try (Stream<Path> files = Files.list(folder)) {
      Path file = files.findAny().orElseThrow();
      Files.writeString(file, Files.readString(file).replaceFirst("0x1\\.", "0x1.1"));
    }
    assertEquals(plan.charts(), designer.design(PLAIN, 1, charts("mewmc"), ROUGH).charts());
    assertEquals(2, calibrations.get(), "a damaged file is not believed");

    designer.design(Baseline.standard(3), 1, charts("mewmc"), ROUGH);
    designer.design(PLAIN, 2, charts("mewmc"), ROUGH);
    designer.design(PLAIN, 1, charts("mewmc:lambda=0.2"), ROUGH);
    for (Target other : List.of(ROUGH.withSeed(2), ROUGH.withArl0(90), ROUGH.withPrecision(0.04))) {
      designer.design(PLAIN, 1, charts("mewmc"), other);
    }
    assertEquals(8, calibrations.get());
  }

  @Test
  void longWorkReportsProgressAndCanBeCancelled() {
    List<Double> fractions = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void report(String task, double fraction) {
            fractions.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return !fractions.isEmpty();
          }
        };
    Designer designer = designer(2, DesignCache.NONE, progress);
    assertThrows(
        CancellationException.class,
        () -> designer.design(PLAIN, 1, charts("mewmc"), Target.DEFAULT.withArl0(1e9)));
    assertTrue(fractions.get(0) < 1);
  }
}
