package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.covarion.api.chart.Law;
import org.covarion.math.law.Laws;
import org.covarion.tests.Expect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The laws of ranges and of order statistics, against closed forms and tables. */
class OrderLawsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 4, 9, 20})
  void rangeOfTwoIsAFoldedNormal(double width) {
    Expect.close(Erf.erf(width / 2), Laws.range(2).below(width), 1e-9, "below");
    Expect.close(Erf.erfc(width / 2), Laws.range(2).above(width), 1e-9, "above");
  }

  /** The studentised range on infinite degrees of freedom, from Harter (1960). */
  @ParameterizedTest
  @CsvSource({"3, 0.05, 3.314", "10, 0.05, 4.474", "20, 0.01, 5.645", "100, 0.05, 6.085"})
  void rangeHasTheTabledPoints(int n, double tail, double point) {
    assertEquals(point, Laws.range(n).upperQuantile(tail), 0.0005);
  }

  /** The median of three lies above x with the probability 3q² − 2q³, where one does with q. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 2, 60})
  void medianOfThreeHasItsClosedForm(double x) {
    double q = Math.exp(-x / 2);
    Law median = Laws.ranked(Laws.chiSquared(2), 2, 3);
    Expect.close(q * q * (3 - 2 * q), median.above(x), 1e-10, "above");
    Expect.close((1 - q) * (1 - q) * (1 + 2 * q), median.below(x), 1e-10, "below");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 0.003, 0.5, 0.9})
  void quantilesInvertTheTails(double tail) {
    for (Law law : List.of(Laws.range(7), Laws.ranked(Laws.root(Laws.chiSquared(1)), 3, 52))) {
      Expect.close(tail, law.above(law.upperQuantile(tail)), 1e-8, law.name());
      Expect.close(tail, law.below(law.lowerQuantile(tail)), 1e-8, law.name());
    }
  }
}
