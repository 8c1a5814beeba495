package org.covarion.math.sample;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers for one thread, from any of the numbered streams of a seed.
 *
 * <p>The bits are SplitMix64 (Steele, Lea and Flood 2014), whose state is one counter. Commons RNG
 * has it too, but cannot move to a stream, or put one aside, without allocating. Streams are
 * disjoint stretches of the sequence: 2²⁴ of them, of more than 2³⁹ numbers each.
 */
public final class RandomStream {
  private static final long INCREMENT = 0x9e3779b97f4a7c15L;
  private static final long STREAM_LENGTH = 0xb5_297a_4d2bL;

  private final Bits bits = new Bits();
  private final ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(bits);
  private final ContinuousSampler exponential = ZigguratSampler.Exponential.of(bits);

  /** Starts at stream 0 of a seed. */
  public RandomStream(long seed) {
    select(seed, 0);
  }

  /** Returns a seed for one purpose, whose streams are unrelated to those for any other. */
  public static long derive(long seed, String purpose) {
    return mix(mix(seed) + INCREMENT * purpose.hashCode());
  }

  /** Moves to the start of a stream. */
  public void select(long seed, long stream) {
    bits.counter = mix(seed) + stream * STREAM_LENGTH * INCREMENT;
  }

  /** The place reached, to {@link #resume} from. */
  public long position() {
    return bits.counter;
  }

  /** Goes on from a {@link #position}. */
  public void resume(long position) {
    bits.counter = position;
  }

  /** Draws from the uniform law on (0, 1). */
  public double uniform() {
    return ((bits.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Draws a whole number from 0 up to but not including the bound. */
  public int below(int bound) {
    return bits.nextInt(bound);
  }

  /** Draws from N(0, 1). */
  public double normal() {
    long next = bits.counter + INCREMENT;
    long random = mix(next);
    int layer = (int) random & 0xff;
    if (layer >= Layers.RECTANGLES) {
      return normal.sample();
    }
    bits.counter = next;
    return Layers.NORMAL[layer] * (double) random;
  }

  /** Fills an array with draws from N(0, 1). */
  public void normals(double[] values) {
    long counter = bits.counter;
    for (int k = 0; k < values.length; k++) {
      long random = mix(counter + INCREMENT);
      int layer = (int) random & 0xff;
      if (layer < Layers.RECTANGLES) {
        values[k] = Layers.NORMAL[layer] * (double) random;
        counter += INCREMENT;
      } else {
        bits.counter = counter;
        values[k] = normal.sample();
        counter = bits.counter;
      }
    }
    bits.counter = counter;
  }

  private double exponential() {
    long next = bits.counter + INCREMENT;
    long random = mix(next);
    int layer = (int) random & 0xff;
    if (layer >= Layers.RECTANGLES) {
      return exponential.sample();
    }
    bits.counter = next;
    return Layers.EXPONENTIAL[layer] * (double) (random >>> 1);
  }

  /** Draws from the χ² law on at least one degree of freedom. */
  public double chiSquared(int freedom) {
    if (freedom > 5) {
      return 2 * gamma(freedom / 2.0);
    }
    double sum = (freedom > 1 ? exponential() : 0) + (freedom > 3 ? exponential() : 0);
    double odd = freedom % 2 == 0 ? 0 : normal();
    return 2 * sum + odd * odd;
  }

  /** Marsaglia and Tsang (2000), for a shape of at least 1 that may differ from draw to draw. */
  private double gamma(double shape) {
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double x = normal();
      double root = 1 + c * x;
      double v = root * root * root;
      double u = uniform();
      if (root > 0
          && (u < 1 - 0.0331 * (x * x) * (x * x)
              || Math.log(u) < x * x / 2 + d * (1 - v + Math.log(v)))) {
        return d * v;
      }
    }
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private static final class Bits implements UniformRandomProvider {
    private long counter;

    @Override
    public long nextLong() {
      counter += INCREMENT;
      return mix(counter);
    }
  }
}
