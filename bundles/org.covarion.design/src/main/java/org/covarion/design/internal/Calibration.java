package org.covarion.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Target;
import org.covarion.design.Resources;

/**
 * The bars of a panel, with the in-control ARLs that they give.
 *
 * @param bars one for each gate
 * @param own the ARL of each chart on its own
 * @param joint the ARL of them all together
 */
public record Calibration(double[] bars, List<Estimate> own, Estimate joint) {
  private static final int ESTIMATE_WIDTH = 3;

  /** Finds the bars that reach a target. */
  public static Calibration solve(Panel panel, Target target, Resources resources) {
    return cached(
        panel,
        target,
        "solve",
        resources,
        () -> {
          try (Workers workers = new Workers(panel, "Calibrating limits", resources)) {
            return new Calibrator(workers, target).solve();
          }
        });
  }

  /** Finds what given bars reach. */
  public static Calibration evaluate(
      Panel panel, double[] bars, Target target, Resources resources) {
    return cached(
        panel,
        target,
        "evaluate " + Arrays.toString(bars),
        resources,
        () -> {
          List<Estimate> own = new ArrayList<>();
          for (int chart = 0; chart < panel.charts().size(); chart++) {
            double[] its =
                panel.gatesOf(chart).stream().mapToDouble(g -> bars[g.index()]).toArray();
            own.add(RunLengthStudy.arl0(panel.only(chart), its, target, resources));
          }
          Estimate joint =
              own.size() == 1 ? own.get(0) : RunLengthStudy.arl0(panel, bars, target, resources);
          return new Calibration(bars, own, joint);
        });
  }

  private static Calibration cached(
      Panel panel, Target target, String job, Resources resources, Supplier<Calibration> work) {
    if (panel.isKnown(panel.gates()) && !panel.hasMemory()) {
      return work.get();
    }
    return cached(panel, CacheKeys.of(panel, target, job, List.of()), resources, work);
  }

  static Calibration cached(
      Panel panel, Optional<String> key, Resources resources, Supplier<Calibration> work) {
    return key.map(each -> unpack(panel, resources.cache().get(each, () -> work.get().pack())))
        .orElseGet(work);
  }

  private double[] pack() {
    DoubleStream estimates =
        Stream.concat(Stream.of(joint), own.stream())
            .flatMapToDouble(
                e -> DoubleStream.of(e.value(), e.standardError(), e.lowerBound() ? 1 : 0));
    return DoubleStream.concat(Arrays.stream(bars), estimates).toArray();
  }

  private static Calibration unpack(Panel panel, double[] packed) {
    int gates = panel.gates().size();
    List<Estimate> estimates =
        IntStream.iterate(gates, at -> at < packed.length, at -> at + ESTIMATE_WIDTH)
            .mapToObj(at -> new Estimate(packed[at], packed[at + 1], packed[at + 2] == 1))
            .toList();
    return new Calibration(
        Arrays.copyOf(packed, gates), estimates.subList(1, estimates.size()), estimates.get(0));
  }
}
