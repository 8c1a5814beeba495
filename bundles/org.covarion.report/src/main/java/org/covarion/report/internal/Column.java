package org.covarion.report.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A number for each sample. The repeats at its end are not stored, so a limit that is constant or
 * settles down takes next to no room, in memory or in the page.
 */
final class Column {
  /** All the bits of a double's fraction. */
  static final int EXACT = 52;

  /** Six digits, which with the sign and the exponent fill four bytes. */
  private static final int LEAST_BITS = 20;

  private static final int PROBES = 1000;

  private double[] values = new double[8];
  private int stored;
  private int size;

  /** Adds a number, and returns how many more are stored for it. */
  int add(double value) {
    int before = stored;
    if (stored == 0 || Double.compare(value, values[stored - 1]) != 0) {
      if (size >= values.length) {
        values = Arrays.copyOf(values, size + size / 2);
      }
      if (stored > 0) {
        Arrays.fill(values, stored, size, values[stored - 1]);
      }
      values[size] = value;
      stored = size + 1;
    }
    size++;
    return stored - before;
  }

  double get(int index) {
    return values[Math.min(index, stored - 1)];
  }

  /** Returns enough bits to keep six digits of each value, and of the gap between the quartiles. */
  int bitsNeeded() {
    double[] some =
        IntStream.iterate(0, k -> k < stored, k -> k + 1 + stored / PROBES)
            .mapToDouble(k -> values[k])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int n = some.length;
    double lost = n == 0 ? 0 : Math.abs(some[n / 2]) / (some[3 * n / 4] - some[n / 4]);
    // A statistic that is mostly 0, as a CUSUM may be, gives NaN and loses nothing.
    return lost >= 4 ? Math.min(EXACT, LEAST_BITS + Math.getExponent(lost)) : LEAST_BITS;
  }

  /**
   * Returns the stored values as big-endian doubles, which keeps NaN and the infinities. The first
   * bytes of them all come first, then the second bytes and so on, which deflates well.
   *
   * @param bits how many bits of each fraction to keep
   */
  byte[] toBytes(int bits) {
    byte[] bytes = new byte[stored * Double.BYTES];
    long unit = 1L << (EXACT - bits);
    for (int k = 0; k < stored; k++) {
      long rounded = (Double.doubleToLongBits(values[k]) + unit / 2) & -unit;
      for (int place = 0; place < Double.BYTES; place++) {
        bytes[place * stored + k] = (byte) (rounded >>> (56 - 8 * place));
      }
    }
    return bytes;
  }
}
