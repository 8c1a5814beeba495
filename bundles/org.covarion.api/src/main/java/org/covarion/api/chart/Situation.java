package org.covarion.api.chart;

/**
 * What the default choice of charts knows of a process.
 *
 * @param dimension the number of variables, p
 * @param size the subgroup size, n
 * @param filtered whether the charts will see the residuals of a prefilter
 */
public record Situation(int dimension, int size, boolean filtered) {}
