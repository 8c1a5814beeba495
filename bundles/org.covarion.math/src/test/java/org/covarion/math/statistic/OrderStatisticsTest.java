package org.covarion.math.statistic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrderStatisticsTest {
  private final Random random = new Random(1);

  /** There are many ties, and zeros of both signs. */
  private double[] coarse(int n) {
    return random.doubles(n, -3, 3).map(Math::rint).toArray();
  }

  @Test
  void sortingAgreesWithTheRuntime() {
    for (int trial = 0; trial < 1000; trial++) {
      int n = trial % 20;
      double[] actual = coarse(n + 2);
      double[] expected = actual.clone();
      Arrays.sort(expected, 0, n);
      OrderStatistics.sort(actual, n);
      assertArrayEquals(expected, actual);
    }
  }

  @Test
  void aMidrankCountsTiesAsHalfWithinItsStretch() {
    for (int trial = 0; trial < 5000; trial++) {
      double[] values = coarse(trial % 20);
      int to = random.nextInt(values.length + 1);
      int from = random.nextInt(to + 1);
      Arrays.sort(values, from, to);
      double x = Math.rint(random.nextDouble(-8, 8)) / 2;
      assertEquals(
          from + Arrays.stream(values, from, to).map(v -> (1 + Math.signum(x - v)) / 2).sum(),
          OrderStatistics.midrank(values, from, to, x));
    }
  }
}
