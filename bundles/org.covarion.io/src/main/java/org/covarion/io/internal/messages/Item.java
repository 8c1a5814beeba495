package org.covarion.io.internal.messages;

import org.jspecify.annotations.Nullable;

/**
 * One row of a table, before it is gathered into a sample.
 *
 * @param subgroup the id of its subgroup; empty if that is the one above; null if the table has no
 *     ids
 * @param label what a sample that begins here is called; empty if only by its number
 * @param values the measurements, or null if a missing cell leaves the row out
 */
public record Item(@Nullable String subgroup, String label, double @Nullable [] values) {}
