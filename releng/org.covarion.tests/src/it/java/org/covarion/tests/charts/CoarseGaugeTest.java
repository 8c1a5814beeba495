package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.runtime.Monitor;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The nonparametric charts on data that are full of ties. */
class CoarseGaugeTest {
  private static final int P = 3;

  /** A gauge whose step is half a standard deviation ties most values. */
  private static List<Subgroup> coarse(int count, int n, long seed) {
    return Naive.samples(Baseline.standard(P), count, n, seed).stream()
        .map(
            sample ->
                new Subgroup(
                    sample.label(),
                    Arrays.stream(sample.rows())
                        .map(row -> Arrays.stream(row).map(x -> Math.rint(2 * x) / 2).toArray())
                        .toArray(double[][]::new)))
        .toList();
  }

  /**
   * Against a rate of 1 in 50, the 200 or so alarms have an error of 7%, and a Phase I of 3000 rows
   * adds about 15% more; a factor of 2 is four times their sum of squares on the log scale.
   */
  @ParameterizedTest
  @CsvSource({
    "gini, 8",
    "sign-ewma, 1",
    "spatial-sign-maxnorm, 1",
    "max-dispersion, 5",
    "max-dispersion-ewma, 5",
    "depth, 1",
    "spanning-tree, 1",
    "goodness-of-fit, 1",
    "order-statistic, 5",
    "dissim, 1"
  })
  void aCoarseGaugeKeepsTheRate(String id, int n) {
    Baseline baseline =
        Naive.shifted(Baseline.standard(P), "scale=" + (1 + 0.25 / 12)).keeping(coarse(3000, 1, 1));
    Plan plan = Product.plan(baseline, n, Target.DEFAULT.withArl0(50).withPrecision(0.04), id);
    Monitor monitor = new Monitor(Product.CATALOGUE, plan, Product.DESIGNER, true);
    long alarms = coarse(10_000, n, 2).stream().map(monitor::accept).filter(Point::signals).count();
    assertEquals(0, Math.log(alarms / 200.0), Math.log(2), alarms + " alarms");
    assertFalse(monitor.warnings().toString().contains("stopped"), monitor.warnings().toString());
  }
}
