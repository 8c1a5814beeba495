package org.covarion.api.model;

import java.util.List;

/**
 * How a baseline was estimated, and from how much.
 *
 * @param estimator the estimator's specification
 * @param samples the number of Phase I samples used, m
 * @param rows the number of rows in them, on which the mean rests
 * @param degreesOfFreedom those of the covariance matrix, taken as a Wishart estimate
 * @param subgroupSize the commonest size of those samples
 * @param excluded the samples that were left out
 */
public record Estimation(
    String estimator,
    long samples,
    long rows,
    double degreesOfFreedom,
    int subgroupSize,
    List<Exclusion> excluded) {

  /**
   * A Phase I sample that has no part in the baseline.
   *
   * @param sample its position, counted from 1
   * @param label what the user calls it
   * @param reason why it was left out
   */
  public record Exclusion(long sample, String label, String reason) {}

  /** Returns the same fit, with a record of what was left out of it. */
  public Estimation excluding(List<Exclusion> samplesLeftOut) {
    return new Estimation(estimator, samples, rows, degreesOfFreedom, subgroupSize, samplesLeftOut);
  }

  /** Copies the list. */
  public Estimation {
    excluded = List.copyOf(excluded);
  }

  /** Stands for a classical fit to so many samples of one size. */
  public static Estimation classical(long samples, int size) {
    long rows = Math.multiplyExact(samples, size);
    double freedom = size == 1 ? rows - 1 : rows - samples;
    return new Estimation("classical", samples, rows, freedom, size, List.of());
  }
}
