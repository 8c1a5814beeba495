package org.covarion.math.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.covarion.math.law.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamTest {
  /** Java's own SplittableRandom is SplitMix64 too. */
  @Test
  void theBitsAreSplitMix() {
    RandomStream stream = new RandomStream(5);
    SplittableRandom reference = new SplittableRandom(stream.position());
    for (int i = 0; i < 100; i++) {
      assertEquals(reference.nextDouble(), stream.uniform(), 0x1p-52);
    }
  }

  /** One draw in 80 leaves the rectangles, so these take every path many times. */
  @Test
  void theDrawsAreThoseOfCommonsRng() {
    RandomStream stream = new RandomStream(6);
    UniformRandomProvider bits = new SplittableRandom(stream.position())::nextLong;
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(bits);
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(bits);
    double[] row = new double[7];
    for (int i = 0; i < 50_000; i++) {
      stream.normals(row);
      assertArrayEquals(normal.samples(row.length).toArray(), row);
      assertEquals(normal.sample(), stream.normal());
      assertEquals(2 * exponential.sample(), stream.chiSquared(2));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 40})
  void chiSquaresHaveTheirTails(int freedom) {
    RandomStream stream = new RandomStream(freedom);
    int draws = 400_000;
    double[] values =
        DoubleStream.generate(() -> stream.chiSquared(freedom)).limit(draws).toArray();
    for (double tail : new double[] {0.999, 0.5, 0.05, 0.001}) {
      double limit = Laws.chiSquared(freedom).upperQuantile(tail);
      long beyond = Arrays.stream(values).filter(value -> value > limit).count();
      assertEquals(tail * draws, beyond, 4 * Math.sqrt(tail * (1 - tail) * draws));
    }
  }
}
