package org.covarion.design.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Target;
import org.covarion.design.ArlSpread;
import org.covarion.design.Resources;
import org.covarion.design.internal.estimation.Worlds;

/**
 * Finds how the ARL0 of given bars varies from world to world, in worlds that had no part in
 * placing them.
 */
public final class SpreadStudy {

  private static final int STEPS = 200;

  private SpreadStudy() {}

  /** Returns the spread. */
  public static ArlSpread of(
      Panel panel, double[] bars, Target target, Worlds worlds, Resources resources) {
    Supplier<double[]> study =
        () -> {
          try (Workers workers =
              new Workers(panel, "Finding how the false-alarm rate varies", resources)) {
            return summary(
                Criterion.sorted(
                    new Census(workers, worlds, target, Criterion.MEDIAN, "spread").tallies(bars)),
                target.arl0());
          }
        };
    double[] found =
        CacheKeys.of(
                panel, target, "spread " + Arrays.toString(bars) + worlds.key(), worlds.providers())
            .map(key -> resources.cache().get(key, study))
            .orElseGet(study);
    double reaching = found[1];
    return new ArlSpread(
        Arrays.stream(found).skip(2).boxed().toList(),
        new Estimate(reaching, Math.sqrt(reaching * (1 - reaching) / found[0]), false),
        (int) found[0]);
  }

  /** Returns the one ARL that stands for all the worlds, by the criterion of the target. */
  public static Estimate overall(
      Panel panel, double[] bars, Target target, Worlds worlds, Resources resources) {
    Criterion criterion = Criterion.of(target, panel.hasMemory());
    try (Workers workers = new Workers(panel, "Simulating other Phase I samples", resources)) {
      return criterion.arl(new Census(workers, worlds, target, criterion, "overall").tallies(bars));
    }
  }

  /** Returns the number of worlds, the part that reach the ARL0, and then the quantiles. */
  private static double[] summary(List<Census.Tally> sorted, double arl0) {
    double reaching =
        IntStream.range(0, STEPS)
                .filter(i -> Criterion.quantile(sorted, (i + 0.5) / STEPS) >= arl0)
                .count()
            / (double) STEPS;
    // Taking off the noise can put two quantiles that are nearly equal out of order.
    DoubleStream quantiles =
        ArlSpread.LEVELS.stream().mapToDouble(level -> Criterion.quantile(sorted, level)).sorted();
    return DoubleStream.concat(DoubleStream.of(sorted.size(), reaching), quantiles).toArray();
  }
}
