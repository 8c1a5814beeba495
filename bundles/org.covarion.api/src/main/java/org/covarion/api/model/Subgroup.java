package org.covarion.api.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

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

  /**
   * Returns the commonest size among samples with rows, the larger of a tie; 1 if there are none.
   */
  public static int commonestSize(List<Subgroup> samples) {
    return samples.stream()
        .filter(sample -> sample.size() > 0)
        .collect(Collectors.groupingBy(Subgroup::size, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getKey)
        .orElse(1);
  }
}
