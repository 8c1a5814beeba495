package org.covarion.io.table.internal.samples;

import java.util.List;

/**
 * The part that each column plays. Columns are given by position.
 *
 * @param names the names of the variables
 * @param variables their columns
 * @param subgroup the column that tells subgroups apart, or {@link #NONE}
 * @param labels the columns whose cells make up a label: none, one, or a date and a time
 * @param passedOver the columns that only their first cells kept from being variables
 */
record Layout(
    List<String> names,
    int[] variables,
    int subgroup,
    List<Integer> labels,
    List<Column> passedOver) {
  static final int NONE = -1;
}
