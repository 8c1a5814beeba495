package org.covarion.math.law;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentScoreTest {
  /** The sum loses at most four digits. The expansion is cut off after its term in ν⁻⁴. */
  @ParameterizedTest
  @CsvSource({"1, 39, 1e-11", "40, 100, 1e-7", "100000, 100000, 1e-9"})
  void itAgreesWithCommonsStatistics(int least, int most, double tolerance) {
    for (int freedom = least; freedom <= most; freedom++) {
      for (double t = 1e-3; t < 10; t *= 1.2) {
        double score = Laws.NORMAL.upperQuantile(TDistribution.of(freedom).survivalProbability(t));
        assertEquals(score, StudentScore.of(t, freedom), tolerance);
        assertEquals(-score, StudentScore.of(-t, freedom), tolerance);
      }
    }
  }
}
