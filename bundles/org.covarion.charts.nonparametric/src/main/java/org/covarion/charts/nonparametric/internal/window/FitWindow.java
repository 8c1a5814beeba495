package org.covarion.charts.nonparametric.internal.window;

import java.util.Arrays;

/**
 * The latest w values of one variable, and how badly they fit a pool of N that includes them. The
 * weights a fall by 1 − λ a step from 1 for the newest. For each value, F is the share of the pool
 * below it and G the weighted share of the window; itself and its ties count half. The misfit is
 *
 * <pre>
 * Σ a·(G·ln(G/F) + (1 − G)·ln((1 − G)/(1 − F))) / (F(1 − F)).
 * </pre>
 *
 * <p>Both steps take O(w). The counts are right once w values have been added.
 */
final class FitWindow {
  /** An entry is a value, its given count, and its plain and weighted counts within the window. */
  private static final int WIDTH = 4;

  private static final int GIVEN = 1;
  private static final int PLAIN = 2;
  private static final int WEIGHTED = 3;
  private static final double[] HALVES = {0, 0.5, 1};

  private final Layout layout;
  private final double[] entries;

  /**
   * What all windows of a chart share.
   *
   * @param weights a, oldest first
   * @param total their sum
   * @param pool N
   * @param logs the logarithm of each multiple of 1/2N
   */
  record Layout(double[] weights, double total, int pool, double[] logs) {
    static Layout of(double lambda, int w, int pool) {
      double[] weights = new double[w];
      Arrays.setAll(weights, i -> Math.pow(1 - lambda, w - 1 - i));
      double[] logs = new double[2 * pool];
      Arrays.setAll(logs, halves -> Math.log(halves / (2.0 * pool)));
      return new Layout(weights, Arrays.stream(weights).sum(), pool, logs);
    }

    /** How many numbers a window keeps. */
    int length() {
      return WIDTH * weights.length;
    }
  }

  /** Keeps its state in an array of the layout's length. */
  FitWindow(Layout layout, double[] entries) {
    this.layout = layout;
    this.entries = entries;
  }

  /** Drops the oldest value, and adds one with so many others below it. */
  void add(double x, double given) {
    double[] weights = layout.weights();
    double keep = weights[weights.length - 2];
    double oldest = entries[0];
    double plain = 0.5;
    double weighted = 0.5;
    for (int i = 0; i < weights.length - 1; i++) {
      int at = WIDTH * i;
      int from = at + WIDTH;
      double leaving = below(oldest, entries[from]);
      double coming = below(x, entries[from]);
      entries[at] = entries[from];
      entries[at + GIVEN] = entries[from + GIVEN];
      entries[at + PLAIN] = entries[from + PLAIN] - leaving + coming;
      entries[at + WEIGHTED] = keep * (entries[from + WEIGHTED] - weights[0] * leaving) + coming;
      plain += 1 - coming;
      weighted += weights[i] * (1 - coming);
    }
    int at = entries.length - WIDTH;
    entries[at] = x;
    entries[at + GIVEN] = given;
    entries[at + PLAIN] = plain;
    entries[at + WEIGHTED] = weighted;
  }

  /** Returns the misfit, where the given counts were over the pool without the window. */
  double misfitBesideRest() {
    return misfit(1);
  }

  /** Returns it where they were over the whole pool. */
  double misfitWithinPool() {
    return misfit(0);
  }

  private double misfit(double own) {
    double[] weights = layout.weights();
    double[] logs = layout.logs();
    double perHalf = 0.5 / layout.pool();
    double perWeight = 1 / layout.total();
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      int at = WIDTH * i;
      double count = 2 * (entries[at + GIVEN] + own * entries[at + PLAIN]);
      int halves = (int) count;
      double f = count * perHalf;
      double g = entries[at + WEIGHTED] * perWeight;
      double divergence =
          -g * logs[halves] - (1 - g) * logs[logs.length - halves] - BinaryEntropy.of(g);
      sum += weights[i] * divergence / (f * (1 - f));
    }
    return sum;
  }

  /** Returns 1, ½ or 0, with no branch to mispredict. */
  private static double below(double a, double b) {
    // Adding 0 turns −0 into 0, whose bits alone are all zero.
    return HALVES[1 + Long.signum(Double.doubleToRawLongBits(b - a + 0.0))];
  }
}
