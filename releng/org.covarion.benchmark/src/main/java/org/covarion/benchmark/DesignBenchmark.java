package org.covarion.benchmark;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.covarion.api.Progress;
import org.covarion.api.Spec;
import org.covarion.api.chart.Sizes;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.design.DesignCache;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.sample.StandIn;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Kind;

/**
 * Designs each installed chart for five independent variables, with its default parameters and no
 * cache, on one thread. It prints a table of the CPU seconds, slowest first, and their ratio to
 * those of {@code mewma}. Collecting garbage and compiling count too.
 */
public final class DesignBenchmark {
  private static final int P = 5;
  private static final int USUAL_SIZE = 5;
  private static final int PHASE_ONE_ROWS = 500;
  private static final String YARDSTICK = "mewma";

  /** The yardstick is so quick that the clock needs many designs. */
  private static final int REPEATS = 20;

  private static final int COLUMNS = 3;

  private final Catalogue catalogue = Catalogue.onClassPath(DesignBenchmark.class.getClassLoader());
  private final Designer designer =
      new Designer(catalogue, new Resources(1, DesignCache.NONE, Progress.NONE));
  private final Target target;

  private record Timing(String label, double seconds) {}

  private DesignBenchmark(double precision) {
    target = Target.DEFAULT.withPrecision(precision);
  }

  /** Takes a pattern for the ids, and the precision. */
  public static void main(String[] args) {
    DesignBenchmark benchmark = new DesignBenchmark(Double.parseDouble(args[1]));
    // The first designs also pay for compiling the engine.
    benchmark.yardstick();
    double yardstick = benchmark.yardstick();
    List<Timing> timings =
        benchmark.catalogue.all(Kind.CHART).stream()
            .map(chart -> chart.description().id())
            .filter(id -> id.matches(args[0]))
            .map(
                id ->
                    id.equals(YARDSTICK)
                        ? new Timing("`" + id + "` †", yardstick)
                        : benchmark.measure(id))
            .sorted(Comparator.comparingDouble(Timing::seconds).reversed())
            .toList();
    print(timings, yardstick);
  }

  private static void print(List<Timing> timings, double yardstick) {
    System.out.println(("| Chart | s | ÷ `" + YARDSTICK + "` ").repeat(COLUMNS) + "|");
    System.out.println("|---|--:|--:".repeat(COLUMNS) + "|");
    int lines = (timings.size() + COLUMNS - 1) / COLUMNS;
    for (int line = 0; line < lines; line++) {
      for (int at = line; at < timings.size(); at += lines) {
        Timing timing = timings.get(at);
        System.out.printf(
            Locale.ROOT,
            "| %s | %.2f | %.1f ",
            timing.label(),
            timing.seconds(),
            timing.seconds() / yardstick);
      }
      System.out.println("|");
    }
  }

  private double yardstick() {
    return Stream.generate(() -> measure(YARDSTICK))
            .limit(REPEATS)
            .mapToDouble(Timing::seconds)
            .sum()
        / REPEATS;
  }

  /** A dagger marks limits that need no simulated runs. */
  private Timing measure(String id) {
    ChartChoice chart = ChartChoice.of(catalogue, Spec.parse(id));
    Sizes sizes = chart.traits().sizes();
    int n = Math.min(sizes.most(), Math.max(USUAL_SIZE, sizes.least(P)));
    Baseline baseline = chart.traits().needsRows() ? withRows() : Baseline.standard(P);
    double before = cpuSeconds();
    Plan plan = designer.design(baseline, n, List.of(chart), target);
    double seconds = cpuSeconds() - before;
    boolean simulated = plan.arl0().standardError() > 0;
    return new Timing("`" + id + (simulated ? "`" : "` †"), seconds);
  }

  private static Baseline withRows() {
    Baseline baseline = Baseline.standard(P);
    double[][] rows = StandIn.rows(baseline, RandomStream::normals, PHASE_ONE_ROWS, 1);
    return baseline.keeping(List.of(new Subgroup("simulated", rows)));
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
