package org.covarion.api.model;

import java.util.OptionalDouble;

/**
 * What a design aims at.
 *
 * @param arl0 the mean number of in-control samples to the first signal of any chart
 * @param basis what the limits take for granted
 * @param guarantee for limits that allow for estimation, the part of all Phase I samples for which
 *     they must reach the ARL0
 * @param precision the relative standard error asked of whatever is simulated
 * @param seed the seed of all randomness
 */
public record Target(
    double arl0, LimitBasis basis, OptionalDouble guarantee, double precision, long seed) {
  /** A false alarm in 370 samples, with known parameters, to 1%. */
  public static final Target DEFAULT =
      new Target(370, LimitBasis.KNOWN, OptionalDouble.empty(), 0.01, 1);

  /** Returns this target with another ARL0. */
  public Target withArl0(double value) {
    return new Target(value, basis, guarantee, precision, seed);
  }

  /** Returns this target on another basis. */
  public Target withBasis(LimitBasis value) {
    return new Target(arl0, value, guarantee, precision, seed);
  }

  /** Returns this target with a guarantee. */
  public Target withGuarantee(double value) {
    return new Target(arl0, basis, OptionalDouble.of(value), precision, seed);
  }

  /** Returns this target with another precision. */
  public Target withPrecision(double value) {
    return new Target(arl0, basis, guarantee, value, seed);
  }

  /** Returns this target with another seed. */
  public Target withSeed(long value) {
    return new Target(arl0, basis, guarantee, precision, value);
  }
}
