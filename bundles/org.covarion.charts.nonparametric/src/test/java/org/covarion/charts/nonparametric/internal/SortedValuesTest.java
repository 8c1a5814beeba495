package org.covarion.charts.nonparametric.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortedValuesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 200})
  void placesAreCountsWhateverTheLaw(int count) {
    Random random = new Random(count);
    List<DoubleSupplier> laws =
        List.of(
            random::nextGaussian,
            () -> 5,
            () -> Math.rint(random.nextGaussian()),
            () -> 1e15 + random.nextInt(4),
            () -> Double.MIN_VALUE * random.nextInt(4),
            () -> Double.MAX_VALUE * (2 * random.nextDouble() - 1),
            () -> Math.exp(30 * random.nextGaussian()));
    for (DoubleSupplier law : laws) {
      double[] values = DoubleStream.generate(law).limit(count).toArray();
      SortedValues sorted = new SortedValues(values);
      for (int trial = 0; trial < 200; trial++) {
        double x =
            laws.get(trial % 4 == 0 ? random.nextInt(laws.size()) : laws.indexOf(law))
                .getAsDouble();
        assertEquals(
            Arrays.stream(values).map(v -> (1 + Math.signum(x - v)) / 2).sum(), sorted.below(x));
      }
    }
  }
}
