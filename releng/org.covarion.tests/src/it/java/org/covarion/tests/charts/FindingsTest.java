package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.design.RunLength;
import org.covarion.design.Scenario;
import org.covarion.runtime.Monitor;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;

/** What the papers found. */
class FindingsTest {
  private static final Baseline PLAIN = Baseline.standard(2);
  private static final Target TARGET = Target.DEFAULT.withPrecision(0.02);

  private static Estimate arl(String chart, int n, String... shifts) {
    return Product.arl(Product.plan(PLAIN, n, TARGET, chart), Naive.shifted(PLAIN, shifts));
  }

  private static Estimate times(double factor, Estimate estimate) {
    return new Estimate(factor * estimate.value(), factor * estimate.standardError(), false);
  }

  @Test
  void aMeanShiftDisturbsMewmvFarLessThanMewms() {
    Expect.below(times(10, arl("mewms", 1, "mean=2")), arl("mewmv", 1, "mean=2"));
  }

  @Test
  void lrtIsBiasedAndModifiedLrtIsNot() {
    Estimate inControl = new Estimate(370, 370 * TARGET.precision(), false);
    Expect.below(inControl, arl("lrt", 5, "scale=1.25"));
    Expect.below(arl("modified-lrt", 5, "scale=1.25"), inControl);
    Expect.below(arl("modified-lrt", 5, "scale=0.75"), inControl);
  }

  @Test
  void generalizedVarianceIsBlindToAChangeThatKeepsTheDeterminantAndEwmlrIsNot() {
    String[] shifts = {"variance:x1=3", "variance:x2=" + 1 / 3.0};
    Expect.near(370, 0, arl("generalized-variance", 5, shifts), "blind");
    Expect.below(times(10, arl("ewmlr", 5, shifts)), Estimate.exact(370));
  }

  @Test
  void theLimitsOfChangePointKeepTheChanceOfAFalseAlarmAboutLevel() {
    Plan plan = Product.plan(PLAIN, 1, TARGET.withArl0(100), "change-point");
    RunLength run = Product.DESIGNER.runLength(plan, Scenario.IN_CONTROL);
    // After 5 rows of start-up the run is geometric, if the chance is level. Each stage's is placed
    // to 14%.
    List<Double> level = RunLength.geometric(95).quantiles();
    for (int i = 2; i < level.size(); i++) {
      assertEquals(5 + level.get(i), run.quantiles().get(i), 2 * 0.14 * level.get(i));
    }
  }

  /**
   * Half of the subgroups are a single row; 40,000 samples would give 400 alarms, give or take 20.
   */
  @Test
  void smallSubgroupsAddNoFalseAlarmsToMewmc() {
    Baseline baseline = Naive.correlated(3);
    Plan plan = Product.plan(baseline, 5, Target.DEFAULT.withArl0(100), "mewmc");
    Monitor monitor = new Monitor(Product.CATALOGUE, plan, Product.DESIGNER, true);
    List<Subgroup> whole = Naive.samples(baseline, 20_000, 5, 1);
    List<Subgroup> single = Naive.samples(baseline, 20_000, 1, 2);
    long alarms =
        IntStream.range(0, whole.size())
            .boxed()
            .flatMap(t -> Stream.of(whole.get(t), single.get(t)))
            .map(monitor::accept)
            .filter(Point::signals)
            .count();
    assertTrue(alarms > 100 && alarms < 400 + 4 * 20, alarms + " alarms");
  }
}
