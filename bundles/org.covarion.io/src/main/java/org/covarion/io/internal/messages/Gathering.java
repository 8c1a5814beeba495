package org.covarion.io.internal.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.covarion.api.model.Subgroup;
import org.covarion.io.table.internal.Bounds;
import org.jspecify.annotations.Nullable;

/** Joins consecutive rows into samples: those with one subgroup id, or else every so many. */
public final class Gathering {
  private final int size;
  private final List<double[]> rows = new ArrayList<>();
  private @Nullable String id;
  private String label = "";
  private int seen;

  /**
   * A sample that has begun.
   *
   * @param id its subgroup id, if rows have one
   * @param label what it is called; empty if only by its number
   * @param seen how many rows it has had, with those that were left out
   * @param rows the complete ones
   */
  public record Unfinished(@Nullable String id, String label, int seen, List<double[]> rows) {
    /** No rows yet. */
    public static final Unfinished NONE = new Unfinished(null, "", 0, List.of());
  }

  /**
   * Goes on from an unfinished sample.
   *
   * @param size how many rows without ids make a sample
   */
  public Gathering(int size, Unfinished from) {
    this.size = size;
    id = from.id();
    label = from.label();
    seen = from.seen();
    rows.addAll(from.rows());
  }

  /** Returns the most rows that a sample of so many variables may have. */
  public static int largestSize(int variables) {
    return Math.min(Bounds.SUBGROUP_ROWS, Bounds.SUBGROUP_VALUES / variables);
  }

  /** Whether a row with this {@linkplain Item#subgroup id} belongs to a later sample. */
  public boolean isEndedBy(@Nullable String next) {
    boolean continues = id != null && next != null && next.isEmpty();
    return seen > 0 && !continues && !Objects.equals(id, next);
  }

  /** Adds a row, which must not {@linkplain #isEndedBy end} the sample. */
  public void add(Item item) {
    if (seen == 0) {
      id = item.subgroup();
      label = item.label();
    }
    if (item.values() != null) {
      rows.add(item.values());
    }
    // A row of no known subgroup is none of this one's.
    if (seen == 0 || item.values() != null || !"".equals(item.subgroup())) {
      seen++;
    }
  }

  /** How many rows the sample has had, with those that were left out. */
  public int seen() {
    return seen;
  }

  /** The sample's subgroup id, if it has begun and rows have ids. */
  public @Nullable String id() {
    return id;
  }

  /** Whether rows have no ids, and the sample has had its number of them. */
  public boolean isFull() {
    return id == null && seen >= size;
  }

  /** Returns the sample, which has this number, and begins the next. */
  public Subgroup take(long number) {
    double[][] taken = new double[rows.size()][];
    for (int k = 0; k < taken.length; k++) {
      taken[k] = rows.get(k);
    }
    Subgroup sample = new Subgroup(label.isEmpty() ? Long.toString(number) : label, taken);
    rows.clear();
    id = null;
    label = "";
    seen = 0;
    return sample;
  }

  /** Returns what has been gathered so far. */
  public Unfinished unfinished() {
    return new Unfinished(id, label, seen, List.copyOf(rows));
  }
}
