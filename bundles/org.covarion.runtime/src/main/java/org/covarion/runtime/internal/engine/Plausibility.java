package org.covarion.runtime.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.model.Baseline;

/** Tells rows that a monitor can take from those that would poison its charts. */
public final class Plausibility {
  /** Further than this many standard deviations out, the square of a square could overflow. */
  private static final double FARTHEST = 1e60;

  private final List<String> variables;
  private final double[] mean;
  private final double[] reach;

  /** Judges by a baseline. */
  public Plausibility(Baseline baseline) {
    variables = baseline.variables();
    mean = baseline.mean();
    reach = new double[mean.length];
    Arrays.setAll(reach, k -> FARTHEST * baseline.standardDeviation(k));
  }

  /**
   * Checks a row.
   *
   * @throws InputException if it has the wrong length, or a value that cannot be a measurement
   */
  public void check(double[] row, Supplier<String> place) {
    if (row.length != mean.length) {
      throw new InputException(
          place.get(),
          "a row has " + row.length + " values",
          "give one for each of the " + mean.length + " variables");
    }
    for (int k = 0; k < row.length; k++) {
      if (!Double.isFinite(row[k]) || Math.abs(row[k] - mean[k]) > reach[k]) {
        throw new InputException(
            place.get() + ", variable '" + variables.get(k) + "'",
            Numbers.rounded(row[k], 6) + " cannot be a measurement",
            "correct it, or leave the cell empty");
      }
    }
  }
}
