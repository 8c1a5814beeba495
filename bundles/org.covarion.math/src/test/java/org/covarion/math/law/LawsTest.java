package org.covarion.math.law;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.covarion.api.chart.Law;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawsTest {
  /** For two variables, 2ν·√det S is χ² on 2ν − 2 degrees of freedom. */
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 9, 500})
  void theDeterminantHasItsClosedFormsFarIntoBothTails(int nu) {
    for (double tail : new double[] {0.4, 1e-3, 1e-12}) {
      Law single = Laws.chiSquared(nu);
      assertEquals(1, Laws.determinant(1, nu).above(single.upperQuantile(tail) / nu) / tail, 1e-8);
      assertEquals(1, Laws.determinant(1, nu).below(single.lowerQuantile(tail) / nu) / tail, 1e-8);
      Law pair = Laws.chiSquared(2 * nu - 2);
      assertEquals(
          1,
          2
              * nu
              * Math.sqrt(Laws.determinant(2, nu).upperQuantile(tail))
              / pair.upperQuantile(tail),
          1e-8);
      assertEquals(
          1,
          2
              * nu
              * Math.sqrt(Laws.determinant(2, nu).lowerQuantile(tail))
              / pair.lowerQuantile(tail),
          1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "5, 9", "30, 40"})
  void theDeterminantIsAProductOfChiSquares(int p, int nu) {
    Random random = new Random(p);
    double limit = Laws.determinant(p, nu).upperQuantile(0.1);
    int draws = 10_000;
    int beyond = 0;
    for (int i = 0; i < draws; i++) {
      double product = 1;
      for (int j = 0; j < p; j++) {
        product *=
            DoubleStream.generate(random::nextGaussian).limit(nu - j).map(z -> z * z).sum() / nu;
      }
      beyond += product > limit ? 1 : 0;
    }
    assertEquals(0.1 * draws, beyond, 4 * Math.sqrt(0.09 * draws));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 300})
  void aNormalScoreUndoesTheQuantileFunction(int freedom) {
    Law law = Laws.chiSquared(freedom);
    NormalScore score = new NormalScore(law);
    new Random(freedom)
        .doubles(300, -8, 8)
        .forEach(z -> assertEquals(z, score.of(Laws.equivalent(z, Laws.NORMAL, law)), 1e-7));
    assertEquals(-NormalScore.LARGEST, score.of(0));
    assertEquals(NormalScore.LARGEST, score.of(Double.POSITIVE_INFINITY));
  }
}
