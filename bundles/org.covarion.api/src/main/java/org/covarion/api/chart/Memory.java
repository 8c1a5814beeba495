package org.covarion.api.chart;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Where a chart keeps its state. The chart claims named storage while it is being started, and
 * gives it its first values. The platform can then save, restore and reset the chart, exact to the
 * bit, with no help from it.
 */
@ProviderType
public interface Memory {
  /** Claims an array of zeros. */
  double[] array(String name, int length);

  /** Claims one number. */
  Cell cell(String name, double initial);

  /** Claims a list of numbers that can grow, empty at first. */
  Tape tape(String name);

  /** Returns a part of this memory, whose names cannot clash with those outside it. */
  Memory part(String name);

  /** One remembered number. */
  @ProviderType
  interface Cell {
    /** Returns the number. */
    double get();

    /** Replaces the number. */
    void set(double value);
  }

  /** Remembered numbers, as many as needed. */
  @ProviderType
  interface Tape {
    /** How many numbers there are. */
    int length();

    /** Returns the live array, whose first {@link #length} entries count, until it is resized. */
    double[] values();

    /** Drops numbers from the end, or adds zeros there. */
    void resize(int length);
  }
}
