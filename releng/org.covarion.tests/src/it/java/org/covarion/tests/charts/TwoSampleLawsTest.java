package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.function.DoubleUnaryOperator;
import org.covarion.api.chart.Law;
import org.covarion.math.law.Laws;
import org.covarion.math.law.TwoSampleLaws;
import org.covarion.tests.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inverted laws, against the closed forms that they have for one or two variables. */
class TwoSampleLawsTest {
  private static final double[] TAILS = {1e-9, 0.00135, 0.3, 0.5};

  /** Checks a law against that of a rising function of its statistic. */
  private static void assertSame(Law closed, DoubleUnaryOperator map, Law inverted) {
    for (double tail : TAILS) {
      Expect.close(
          tail, closed.below(map.applyAsDouble(inverted.lowerQuantile(tail))), 1e-6, "below");
    }
    for (double tail : TAILS) {
      double x = inverted.upperQuantile(Math.max(tail, 1e-4));
      Expect.close(Math.max(tail, 1e-4), closed.above(map.applyAsDouble(x)), 1e-6, "above");
    }
  }

  @ParameterizedTest
  @CsvSource({"2", "4", "200"})
  void rootOfDeterminantIsChiSquaredForTwoVariables(int nu) {
    assertSame(Laws.chiSquared(2 * nu - 2), x -> 2 * nu * Math.sqrt(x), Laws.determinant(2, nu));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "4, 80", "30, 7.5", "4, 100000"})
  void determinantRatioIsFisherForOneOrTwoVariables(int nu, double nu0) {
    assertSame(Laws.fisher(nu, nu0), x -> x, TwoSampleLaws.determinantRatio(1, nu, nu0));
    assertSame(
        Laws.fisher(2 * nu - 2, 2 * nu0 - 2),
        x -> Math.sqrt(x) * nu / (nu - 1) * (nu0 - 1) / nu0,
        TwoSampleLaws.determinantRatio(2, nu, nu0));
  }

  /** Anderson (2003), section 8.4.3. */
  @ParameterizedTest
  @CsvSource({"2, 3", "3, 20", "5, 100.5", "52, 60", "4, 10000"})
  void rootOfWilksIsBetaForTwoVariablesOrTwoRows(int k, double nu0) {
    assertSame(Laws.beta(2 * nu0 - 2, 2 * k), Math::sqrt, TwoSampleLaws.wilks(2, k, nu0));
    assertSame(Laws.beta(2 * (nu0 - k + 1), 2 * k), Math::sqrt, TwoSampleLaws.wilks(k, 2, nu0));
  }

  /**
   * With ν0 = ν, M = −ν·ln(4b(1 − b)) for a symmetric beta variable b, and 4b(1 − b) is beta too.
   */
  @ParameterizedTest
  @CsvSource({"1", "4", "100"})
  void boxIsBetaForOneVariableAndEqualSamples(int nu) {
    Law box = TwoSampleLaws.box(1, nu, nu);
    for (double m : new double[] {0.01, 0.5, 3, 12, 60}) {
      Expect.close(Laws.beta(nu, 1).below(Math.exp(-m / nu)), box.above(m), 1e-8, "M = " + m);
    }
  }

  /** The corrected M is χ² but for terms in ν⁻². */
  @Test
  void boxApproachesChiSquared() {
    double correction = 1 - (1 / 2000.0 + 1 / 8000.0 - 1 / 10000.0) * 26 / 24;
    double limit = correction * TwoSampleLaws.box(3, 2000, 8000).upperQuantile(0.0027);
    Expect.close(Laws.chiSquared(6).upperQuantile(0.0027), limit, 1e-6, "limit");
  }
}
