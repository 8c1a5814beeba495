package org.covarion.tests.phase1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.covarion.api.InputException;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.tests.Naive;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every estimator promises. */
class EstimatorsTest {
  private static final Baseline PROCESS = Naive.correlated(3);

  static Stream<String> forSubgroups() {
    return Stream.of("classical", "mcd", "mve", "shrinkage", "thresholded", "spatial-median");
  }

  static Stream<String> all() {
    return Stream.concat(forSubgroups(), Stream.of("successive-differences"));
  }

  @ParameterizedTest
  @MethodSource("all")
  void isConsistentOnAHundredThousandRows(String id) {
    Baseline process = Naive.correlated(10);
    Baseline fit = Fits.fit(id, Naive.samples(process, 100_000, 1, 1));
    Fits.assertMean(process, fit);
    Fits.assertCovariance(process, fit);
  }

  @ParameterizedTest
  @MethodSource("all")
  void fitsOneVariable(String id) {
    Baseline process = Baseline.standard(1);
    Fits.assertCovariance(process, Fits.fit(id, Naive.samples(process, 40, 1, 2)));
  }

  @ParameterizedTest
  @MethodSource("forSubgroups")
  void poolsWithinUnequalSubgroupsAndIgnoresTheirDrift(String id) {
    List<Subgroup> samples = Fits.unequal(Fits.draw(PROCESS, 3000, 3));
    Fits.assertMean(PROCESS, Fits.fit(id, samples));
    for (int i = 0; i < samples.size(); i++) {
      for (double[] row : samples.get(i).rows()) {
        row[0] += 3 * PROCESS.standardDeviation(0) * i / samples.size();
      }
    }
    Baseline fit = Fits.fit(id, samples);
    Fits.assertCovariance(PROCESS, fit);
    assertEquals(1000, fit.estimation().orElseThrow().samples());
    assertEquals(3000, fit.estimation().orElseThrow().rows());
  }

  /** Adding 1e8 standard deviations rounds the data themselves at 1e-8. */
  @ParameterizedTest
  @MethodSource("all")
  void repeatsExactlyAndIgnoresUnitsAndOffsets(String id) {
    double[] unit = {1e-9, 1e6, 1};
    double[] offset = {1e-3, 0, 1e8};
    double[][] rows = Fits.draw(PROCESS, 75, 4);
    Baseline plain = Fits.fit(id, Fits.individuals(rows));
    assertArrayEquals(plain.covariance(), Fits.fit(id, Fits.individuals(rows)).covariance());
    for (double[] row : rows) {
      Arrays.setAll(row, k -> offset[k] + unit[k] * row[k]);
    }
    Baseline scaled = Fits.fit(id, Fits.individuals(rows));
    for (int k = 0; k < 3; k++) {
      assertEquals(plain.mean()[k], (scaled.mean()[k] - offset[k]) / unit[k], 1e-6);
      assertEquals(1, scaled.standardDeviation(k) / unit[k] / plain.standardDeviation(k), 1e-6);
      assertEquals(plain.correlation(k, (k + 1) % 3), scaled.correlation(k, (k + 1) % 3), 1e-6);
    }
  }

  /**
   * A Wishart estimate of I has mean I, and squared errors that sum to p(p + 1)/ν on average. A
   * robust estimate is only roughly Wishart and its ν is simulated, so a quarter is allowed on ν,
   * and 4% on the mean, beside the error of this simulation.
   */
  @ParameterizedTest
  @CsvSource({
    "classical, false",
    "successive-differences, false",
    "mcd, false",
    "mve, false",
    "spatial-median, false",
    "mcd, true",
    "spatial-median, true"
  })
  void errsAsItsDegreesOfFreedomSay(String id, boolean grouped) {
    int runs = 200;
    int p = 5;
    double variance = 0;
    double errors = 0;
    for (int run = 0; run < runs; run++) {
      double[][] rows = Fits.draw(Baseline.standard(p), 60, 100 + run);
      Baseline fit = Fits.refit(id, grouped ? Fits.unequal(rows) : Fits.individuals(rows));
      RealMatrix error = Naive.covariance(fit).subtract(MatrixUtils.createRealIdentityMatrix(p));
      variance += Naive.covariance(fit).getTrace() / p / runs;
      errors += Math.pow(error.getFrobeniusNorm(), 2) * Fits.freedom(fit) / (p * (p + 1)) / runs;
    }
    assertEquals(1, variance, 0.04 + 3 * Math.sqrt(2.0 / (20 * p * runs)));
    assertEquals(1, errors, 0.25 + 3 * Math.sqrt(4.0 / (p * (p + 1) * runs)));
  }

  @ParameterizedTest
  @MethodSource("all")
  void namesEveryConstantColumn(String id) {
    double[][] rows = Fits.draw(PROCESS, 30, 5);
    for (double[] row : rows) {
      row[0] = 0.1;
      row[2] = 7;
    }
    String message =
        assertThrows(InputException.class, () -> Fits.fit(id, Fits.individuals(rows))).getMessage();
    assertTrue(message.contains("--drop x1,x3"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classical", "mcd", "mve", "spatial-median", "successive-differences"})
  void namesEveryCollinearColumn(String id) {
    double[][] rows = Fits.draw(Baseline.standard(4), 30, 6);
    for (double[] row : rows) {
      row[1] = -row[0];
      row[3] = row[0] + row[2];
    }
    String message =
        assertThrows(InputException.class, () -> Fits.fit(id, Fits.individuals(rows))).getMessage();
    assertTrue(
        message.contains("'x4' is a linear combination of 'x1', 'x3'; add --drop x2,x4"), message);
  }

  @ParameterizedTest
  @MethodSource("all")
  void fitsOrRefusesEverySmallTable(String id) {
    for (int n = 1; n <= 12; n++) {
      double[][] rows = Fits.draw(PROCESS, n, n);
      for (List<Subgroup> samples : List.of(Fits.individuals(rows), Fits.unequal(rows))) {
        try {
          assertTrue(Fits.freedom(Fits.fit(id, samples)) >= 3);
        } catch (InputException e) {
          assertTrue(
              e.getMessage().matches(".*(add at least|--estimator classical).*"), e.getMessage());
        }
      }
    }
  }
}
