package org.covarion.charts.nonparametric.internal.window;

/**
 * The function −g·ln g − (1 − g)·ln(1 − g), to 10⁻¹⁴, for a fraction of the cost of its logarithms.
 * The leading bits of the lesser of g and 1 − g pick a cell, and its Taylor polynomial is at hand.
 */
final class BinaryEntropy {
  /** Six bits of the fraction are kept, so that a cell reaches g/128 to each side. */
  private static final int DROPPED_BITS = 52 - 6;

  private static final int FIRST = cell(0x1p-14);
  private static final int CELLS = cell(0.5) + 1 - FIRST;

  /** A cell's centre, and six coefficients. */
  private static final int WIDTH = 7;

  private static final double[] TABLE = tabulate();

  private BinaryEntropy() {}

  /** Takes g in (0, 1). */
  static double of(double g) {
    double lesser = 0.5 - Math.abs(g - 0.5);
    int at = WIDTH * (cell(lesser) - FIRST);
    if (at < 0) {
      return direct(g);
    }
    double x = lesser - TABLE[at];
    double square = x * x;
    return TABLE[at + 1]
        + x * TABLE[at + 2]
        + square
            * (TABLE[at + 3] + x * TABLE[at + 4] + square * (TABLE[at + 5] + x * TABLE[at + 6]));
  }

  private static int cell(double g) {
    return (int) (Double.doubleToRawLongBits(g) >> DROPPED_BITS);
  }

  private static double direct(double g) {
    return -g * Math.log(g) - (1 - g) * Math.log(1 - g);
  }

  private static double[] tabulate() {
    double[] table = new double[WIDTH * CELLS];
    for (int cell = 0, at = 0; cell < CELLS; cell++, at += WIDTH) {
      double g = Double.longBitsToDouble((2L * (FIRST + cell) + 1) << (DROPPED_BITS - 1));
      table[at] = g;
      table[at + 1] = direct(g);
      table[at + 2] = Math.log((1 - g) / g);
      for (int k = 2; k < WIDTH - 1; k++) {
        table[at + 1 + k] = (Math.pow(-g, 1 - k) - Math.pow(1 - g, 1 - k)) / (k * (k - 1));
      }
    }
    return table;
  }
}
