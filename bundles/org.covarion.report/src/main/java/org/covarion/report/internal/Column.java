package org.covarion.report.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;

/**
 * A number for each sample. The repeats at its end are not stored, so a limit that is constant or
 * settles down takes next to no room, in memory or in the page.
 */
final class Column {
  private double[] values = new double[8];
  private int stored;
  private int size;

  void add(double value) {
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
  }

  double get(int index) {
    return values[Math.min(index, stored - 1)];
  }

  /** Returns the stored values as big-endian doubles, which keeps NaN and the infinities. */
  String toBase64() {
    ByteBuffer bytes = ByteBuffer.allocate(stored * Double.BYTES);
    bytes.asDoubleBuffer().put(values, 0, stored);
    return Base64.getEncoder().encodeToString(bytes.array());
  }
}
