package org.covarion.charts.ewma.internal.covariance;

import java.util.Arrays;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.math.linear.Vectors;

/**
 * A moving covariance Z, from I, held as LDL′ with a unit triangle L. Adding a row is then O(p²)
 * and the determinant is at hand, where factorising anew would be O(p³).
 */
public final class FactoredCovariance {
  /** Keeps a pivot above 0 when a stuck gauge lets it decay for ever. It vanishes in any other. */
  private static final double LEAST_PIVOT = 1e-100;

  private final int p;

  /** The columns of L below the diagonal, one after another. */
  private final double[] columns;

  private final double[] pivots;
  private final Cell trace;
  private final double[] rest;

  /** Begins at I. */
  public FactoredCovariance(Memory memory, int p) {
    this.p = p;
    columns = memory.array("columns", p * (p - 1) / 2);
    pivots = memory.array("pivots", p);
    trace = memory.cell("trace", p);
    rest = new double[p];
    Arrays.fill(pivots, 1);
  }

  /** Takes in one of the n rows of a sample, which together set Z = λ·(1/n)Σuu′ + (1 − λ)Z. */
  public void addRow(int row, int n, double lambda, double[] u) {
    add(row == 0 ? 1 - lambda : 1, lambda / n, u);
  }

  /** Sets Z = keep·Z + weight·uu′, by the method of Gill, Golub, Murray and Saunders (1974). */
  private void add(double keep, double weight, double[] u) {
    double squares = 0;
    for (int i = 0; i < p; i++) {
      rest[i] = u[i];
      squares += u[i] * u[i];
    }
    trace.set(keep * trace.get() + weight * squares);
    // The reciprocal of the remaining weight grows by a sum, so no column waits for a division.
    double reciprocal = 1 / weight;
    int at = 0;
    for (int j = 0; j < p; j++) {
      double x = rest[j];
      double old = keep * pivots[j] + LEAST_PIVOT;
      double ratio = x / old;
      double next = reciprocal + x * ratio;
      double gain = ratio / next;
      pivots[j] = old * next / reciprocal;
      reciprocal = next;
      for (int i = j + 1; i < p; i++, at++) {
        double remainder = rest[i] - x * columns[at];
        rest[i] = remainder;
        columns[at] += gain * remainder;
      }
    }
  }

  /** Returns tr Z. */
  public double trace() {
    return trace.get();
  }

  /** Returns x′Z⁻¹x. */
  public double squaredDistance(double[] x) {
    System.arraycopy(x, 0, rest, 0, p);
    double sum = 0;
    for (int j = 0, at = 0; j < p; j++) {
      sum += rest[j] * rest[j] / pivots[j];
      for (int i = j + 1; i < p; i++) {
        rest[i] -= rest[j] * columns[at++];
      }
    }
    return sum;
  }

  /** Returns tr Z − ln det Z − p. */
  public double deviance() {
    return trace.get() - Vectors.logProduct(pivots, p, 1) - p;
  }
}
