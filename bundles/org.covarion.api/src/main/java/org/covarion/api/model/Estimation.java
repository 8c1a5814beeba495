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
 * @param excluded the samples left out, counted from 1
 */
public record Estimation(
    String estimator,
    long samples,
    long rows,
    double degreesOfFreedom,
    int subgroupSize,
    List<Long> excluded) {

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
