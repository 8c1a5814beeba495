package org.covarion.workflow.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.model.Check;
import org.covarion.api.model.Subgroup;

/**
 * The rows that the checks look at. That is all of them, unless the table is huge: then ten evenly
 * spaced stretches of it are enough to show any effect that matters.
 */
public final class Excerpt {
  /** No check judges by fewer values. */
  static final int FEWEST = 8;

  private static final int MOST_CELLS = 2_000_000;
  private static final int ENOUGH_ROWS = 5_000;
  private static final int STRETCHES = 10;

  private final List<String> variables;
  private final int[] sizes;
  private final int[] followers;
  private final double[][] rows;
  private final long allRows;
  private final Columns columns;

  private Excerpt(List<String> variables, List<double[][]> samples, long allRows) {
    this.variables = variables;
    this.allRows = allRows;
    int[] filled =
        IntStream.range(0, samples.size()).filter(i -> samples.get(i).length > 0).toArray();
    sizes = Arrays.stream(filled).map(i -> samples.get(i).length).toArray();
    followers =
        IntStream.range(1, filled.length).filter(i -> filled[i] == filled[i - 1] + 1).toArray();
    rows = samples.stream().flatMap(Arrays::stream).toArray(double[][]::new);
    columns = Columns.of(variables, this::values);
  }

  /** Takes the rows of samples in time order. */
  public static Excerpt of(List<Subgroup> samples, List<String> variables) {
    long allRows = samples.stream().mapToLong(Subgroup::size).sum();
    double share = Math.max(ENOUGH_ROWS, MOST_CELLS / variables.size()) / (double) allRows;
    List<double[][]> kept = new ArrayList<>();
    for (Subgroup sample : samples) {
      double placeInStretch = (double) kept.size() * STRETCHES / samples.size() % 1;
      kept.add(placeInStretch < share ? sample.rows() : new double[0][]);
    }
    return new Excerpt(variables, kept, allRows);
  }

  /** Adds to a finding that it rests on a part of the rows, if it does. */
  public Check qualify(Check check) {
    if (rows.length == allRows) {
      return check;
    }
    String basis = " This rests on " + rows.length + " of the " + allRows + " rows.";
    return new Check(check.topic(), check.passed(), check.finding() + basis, check.remedy());
  }

  List<String> variables() {
    return variables;
  }

  /** The size of each sample that has rows. Shared, and never changed. */
  int[] sizes() {
    return sizes;
  }

  /** The positions, among those samples, of the ones that do not come first or after a break. */
  int[] followers() {
    return followers;
  }

  int rowCount() {
    return rows.length;
  }

  int sampleCount() {
    return sizes.length;
  }

  boolean hasSubgroups() {
    return rowCount() > sampleCount();
  }

  /** Returns variable k as it was measured, row by row. */
  double[] values(int k) {
    return Arrays.stream(rows).mapToDouble(row -> row[k]).toArray();
  }

  Columns columns() {
    return columns;
  }

  /** Returns the mean of a column in each sample that has rows. */
  double[] means(double[] column) {
    double[] means = new double[sizes.length];
    int row = 0;
    for (int i = 0; i < sizes.length; i++) {
      for (int j = 0; j < sizes[i]; j++) {
        means[i] += column[row++] / sizes[i];
      }
    }
    return means;
  }

  /** Returns a column less the mean of each row's sample. */
  double[] deviations(double[] column) {
    double[] means = means(column);
    double[] deviations = column.clone();
    int row = 0;
    for (int i = 0; i < sizes.length; i++) {
      for (int j = 0; j < sizes[i]; j++) {
        deviations[row++] -= means[i];
      }
    }
    return deviations;
  }

  /**
   * Returns Helmert's n − 1 contrasts of a column in each subgroup. For normal rows they are
   * independent and normal, whatever the subgroup means do.
   */
  double[] contrasts(double[] column) {
    double[] contrasts = new double[rowCount() - sampleCount()];
    int first = 0;
    int next = 0;
    for (int size : sizes) {
      double sum = 0;
      for (int j = 1; j < size; j++) {
        double value = column[first + j] - column[first];
        contrasts[next++] = (value - sum / j) * Math.sqrt(j / (j + 1.0));
        sum += value;
      }
      first += size;
    }
    return contrasts;
  }
}
