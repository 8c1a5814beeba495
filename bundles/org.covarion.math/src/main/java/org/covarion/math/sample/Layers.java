package org.covarion.math.sample;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The widths of a ziggurat's layers, read off one of Commons RNG's samplers.
 *
 * <p>In McFarland's (2016) method, the low byte of a random number picks a layer, and 98 times in
 * 100 the draw is just the number times that layer's width. {@link RandomStream} takes that step
 * itself, with its counter in a register, and leaves the rest to the library. The draws are the
 * library's to the bit, in two thirds of the time.
 */
final class Layers {
  /** Multiplies the signed number. */
  static final double[] NORMAL = widths(ZigguratSampler.NormalizedGaussian::of, 0x1p62);

  /** Multiplies the number shifted right by one, without its sign. */
  static final double[] EXPONENTIAL = widths(ZigguratSampler.Exponential::of, 0x1p61);

  /** The layers from here on have curved edges, in one ziggurat or both. */
  static final int RECTANGLES = 252;

  private Layers() {}

  /** A layer's number is lost in rounding beside 2⁶², which leaves an exact power of two. */
  private static double[] widths(
      Function<UniformRandomProvider, ContinuousSampler> sampler, double multiplied) {
    double[] widths = new double[256];
    for (int layer = 0; layer < RECTANGLES; layer++) {
      long bits = (1L << 62) + layer;
      widths[layer] = sampler.apply(() -> bits).sample() / multiplied;
    }
    return widths;
  }
}
