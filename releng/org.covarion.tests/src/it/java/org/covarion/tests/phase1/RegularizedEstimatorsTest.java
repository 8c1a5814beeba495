package org.covarion.tests.phase1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.covarion.api.model.Baseline;
import org.covarion.math.statistic.AdaptiveThreshold;
import org.covarion.tests.Naive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shrinkage and thresholding, against their definitions. */
class RegularizedEstimatorsTest {
  private static final int N = 40;
  private static final int P = 5;

  private final double[][] rows = Fits.draw(Naive.correlated(P), N, 1);
  private final Baseline classical = Fits.fit("classical", Fits.individuals(rows));

  @Test
  void shrinkageFollowsLedoitAndWolf() {
    double variance = 0;
    double squares = 0;
    for (int k = 0; k < P; k++) {
      for (int l = 0; l < k; l++) {
        variance += theta(k, l) / N;
        squares += Math.pow(classical.correlation(k, l), 2);
      }
    }
    Baseline fit = Fits.fit("shrinkage", Fits.individuals(rows));
    for (int k = 0; k < P; k++) {
      assertEquals(1, fit.standardDeviation(k) / classical.standardDeviation(k), 1e-12);
      for (int l = 0; l < k; l++) {
        assertEquals(
            (1 - variance / squares) * classical.correlation(k, l), fit.correlation(k, l), 1e-12);
      }
    }
  }

  @Test
  void thresholdingFollowsCaiAndLiu() {
    Baseline fit = Fits.fit("thresholded", Fits.individuals(rows));
    int zeros = 0;
    for (int k = 0; k < P; k++) {
      for (int l = 0; l < k; l++) {
        double r = classical.correlation(k, l);
        double tau = 2 * Math.sqrt(theta(k, l) * Math.log(P) / N);
        assertEquals(r * Math.max(0, 1 - Math.pow(tau / r, 4)), fit.correlation(k, l), 1e-12);
        zeros += fit.correlation(k, l) == 0 ? 1 : 0;
      }
    }
    assertTrue(zeros > 0 && zeros < P * (P - 1) / 2, "zeros: " + zeros);
  }

  /** Both rows give the same products, so that θ is 0 off the diagonal and 16 for s₁₁ = 5. */
  @Test
  void aThresholdActsOnTheDepartureFromItsTarget() {
    double[][] two = {{1, 3}, {3, 1}, {99, 99}};
    double[] result = new double[4];
    new AdaptiveThreshold(2, 1, 1).apply(two, 2, new double[] {1, 1, 1, 4}, result);
    assertArrayEquals(new double[] {4 - Math.sqrt(8 * Math.log(2)), 2, 2, 0}, result, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"shrinkage", "thresholded", "thresholded:delta=0", "thresholded:delta=0.5"})
  void isRegularWithMoreVariablesThanRowsAndARepeatedColumn(String spec) {
    double[][] wide = Fits.draw(Naive.correlated(60), 20, 2);
    Arrays.stream(wide).forEach(row -> row[9] = row[3]);
    Baseline fit = Fits.fit(spec, Fits.individuals(wide));
    assertTrue(
        Arrays.stream(Naive.eigenvalues(Naive.covariance(fit))).allMatch(value -> value > 0));
    assertTrue(Fits.freedom(fit) > 61);
  }

  /** The variance of the products of two columns, each scaled to a mean square of 1. */
  private double theta(int k, int l) {
    double[] mean = classical.mean();
    double scale = classical.standardDeviation(k) * classical.standardDeviation(l) * (N - 1) / N;
    return Arrays.stream(rows)
        .mapToDouble(row -> (row[k] - mean[k]) * (row[l] - mean[l]) / scale)
        .map(product -> Math.pow(product - classical.correlation(k, l), 2))
        .average()
        .orElseThrow();
  }
}
