package org.covarion.api.model;

/**
 * What a sampling rule asks of the operator.
 *
 * @param size how many items to measure next
 * @param interval when, in units of the usual interval; 0 asks for more of the same sample, at once
 */
public record Request(int size, double interval) {}
