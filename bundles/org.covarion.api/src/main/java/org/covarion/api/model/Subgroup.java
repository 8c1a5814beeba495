package org.covarion.api.model;

/**
 * The measurements of one sample. An individual observation is a subgroup of one row. A sample all
 * of whose rows had missing cells has none, but keeps its place in the count.
 *
 * @param label what the user calls it: a lot, a time or its number
 * @param rows one array per item, in the order of the variables; shared, and never changed
 */
public record Subgroup(String label, double[][] rows) {
  /** The number of rows, n. */
  public int size() {
    return rows.length;
  }
}
