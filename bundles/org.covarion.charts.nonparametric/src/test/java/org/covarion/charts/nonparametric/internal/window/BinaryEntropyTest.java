package org.covarion.charts.nonparametric.internal.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class BinaryEntropyTest {
  @Test
  void itAgreesWithTheLogarithmsInEveryCell() {
    for (double g = 0.5; g > 1e-6; g *= 0.999) {
      double expected = -g * Math.log(g) - (1 - g) * Math.log1p(-g);
      assertEquals(expected, BinaryEntropy.of(g), 1e-14);
      assertEquals(expected, BinaryEntropy.of(1 - g), 1e-14);
    }
  }
}
