package org.covarion.tests.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.covarion.api.Progress;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.design.DesignCache;
import org.covarion.design.Designer;
import org.covarion.design.Resources;
import org.covarion.runtime.Monitor;
import org.covarion.tests.Product;

/** What must be possible with a baseline or a plan that has been accepted. */
final class Use {

  static final Designer DESIGNER =
      new Designer(Product.CATALOGUE, new Resources(1, DesignCache.NONE, Progress.NONE));

  static final Target ROUGH = Target.DEFAULT.withArl0(5).withPrecision(0.5);

  /** Larger subgroups are started and not fed, as many charts take long over them by right. */
  private static final int LARGEST_FED = 50;

  private Use() {}

  /** Checks that a document which is read and written again stays as it is. */
  static <T> void roundTrip(T value, Function<T, String> write, Function<String, T> read) {
    String text = write.apply(value);
    String stored = new String(Mutator.utf8(text), StandardCharsets.UTF_8);
    assertEquals(
        text,
        write.apply(assertDoesNotThrow(() -> read.apply(stored), "no round trip")),
        "another round trip");
  }

  /** Monitors rows on the scale of the plan's baseline, with no failure of any chart. */
  static void monitor(Plan plan) {
    Baseline baseline = plan.baseline();
    Monitor monitor = new Monitor(Product.CATALOGUE, plan, DESIGNER, true);
    Random random = new Random(1);
    double[] mean = baseline.mean();
    for (int i = 1; i <= 8 && plan.subgroupSize() <= LARGEST_FED; i++) {
      double[][] rows = new double[plan.subgroupSize()][mean.length];
      for (double[] row : rows) {
        Arrays.setAll(row, k -> mean[k] + baseline.standardDeviation(k) * random.nextGaussian());
      }
      monitor.accept(new Subgroup("" + i, rows));
    }
    assertSound(monitor.warnings());
  }

  /** A chart that fails, as by a NaN, is stopped with a warning that blames its bundle. */
  static void assertSound(List<String> warnings) {
    for (String warning : warnings) {
      assertFalse(warning.contains("failed with") || warning.contains(" is NaN"), warning);
    }
  }
}
