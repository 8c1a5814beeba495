package org.covarion.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.covarion.api.Progress;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Target;
import org.covarion.design.DesignCache;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.design.RunLength;
import org.covarion.design.Scenario;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;

/**
 * Simulates in-control runs of three charts, one after another in one JVM, just as {@code covarion
 * arl} does. For each it prints the steps per second of wall time and the bytes allocated per step.
 * The {@code run} script beside this bundle sets those against C and NumPy.
 */
public final class SimulationBenchmark {
  private static final int WARM_UPS = 2;

  private static final List<Workload> WORKLOADS =
      List.of(
          new Workload("mewma-p10", "mewma", 10, 1, 0.003),
          new Workload("mewmc-p10", "mewmc", 10, 1, 0.005),
          new Workload("lrt-increase-p2-n5", "lrt-increase", 2, 5, 0.003));

  /** The precision sets the number of runs, to take a second or two. */
  private record Workload(String name, String chart, int p, int n, double precision) {}

  private SimulationBenchmark() {}

  /** Takes the number of threads. To count bytes it needs small TLABs and no collection. */
  public static void main(String[] args) {
    Catalogue catalogue = Catalogue.onClassPath(SimulationBenchmark.class.getClassLoader());
    Designer designer =
        new Designer(
            catalogue, new Resources(Integer.parseInt(args[0]), DesignCache.NONE, Progress.NONE));
    Map<Workload, Plan> plans = new LinkedHashMap<>();
    for (Workload workload : WORKLOADS) {
      List<ChartChoice> charts = List.of(ChartChoice.of(catalogue, Spec.parse(workload.chart())));
      plans.put(
          workload,
          designer.design(Baseline.standard(workload.p()), workload.n(), charts, Target.DEFAULT));
    }
    for (int i = 0; i < WARM_UPS; i++) {
      plans.values().forEach(plan -> designer.runLength(plan, Scenario.IN_CONTROL));
    }
    plans.forEach((workload, plan) -> measure(designer, workload, plan));
  }

  private static void measure(Designer designer, Workload workload, Plan plan) {
    Plan longer = plan.withTarget(plan.target().withPrecision(workload.precision()));
    long heap = heapInUse();
    long start = System.nanoTime();
    RunLength result = designer.runLength(longer, Scenario.IN_CONTROL);
    double seconds = (System.nanoTime() - start) / 1e9;
    double steps = result.runs() * result.arl().value();
    System.out.printf(
        Locale.ROOT,
        "%s %.0f %.3f%n",
        workload.name(),
        steps / seconds,
        (heapInUse() - heap) / steps);
  }

  private static long heapInUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
