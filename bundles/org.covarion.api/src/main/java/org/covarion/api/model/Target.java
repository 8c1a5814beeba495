package org.covarion.api.model;

/**
 * What a design aims at.
 *
 * @param arl0 the mean number of in-control samples to the first signal of any chart
 * @param basis what the limits take for granted
 * @param precision the relative standard error asked of whatever is simulated
 * @param seed the seed of all randomness
 */
public record Target(double arl0, LimitBasis basis, double precision, long seed) {}
