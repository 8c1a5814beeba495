package org.covarion.math.statistic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitRatioTest {
  private static final int ROWS = 30;

  /** Few values of a coarse gauge are often constant or dependent, and both ways must see that. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6})
  void allTermsAtOnceAreThoseOfOneRowAtATime(int p) {
    Random random = new Random(p);
    SplitRatio split = new SplitRatio(p, ROWS);
    for (int trial = 0; trial < 300; trial++) {
      double[] values = random.ints((long) ROWS * p, 0, 2 + trial % 5).asDoubleStream().toArray();
      RunningScatter scatter = new RunningScatter(p);
      split.load(Arrays.stream(values).map(x -> x + 1e9).toArray(), (ROWS - 1) * p, -p, ROWS);
      for (int r = 1; r <= ROWS; r++) {
        scatter.add(Arrays.copyOfRange(values, (ROWS - r) * p, (ROWS - r + 1) * p));
        assertEquals(SplitRatio.term(scatter), split.term(r), 1e-9);
      }
    }
  }
}
