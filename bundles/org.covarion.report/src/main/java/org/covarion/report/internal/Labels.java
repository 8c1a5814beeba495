package org.covarion.report.internal;

import java.util.Arrays;

/** The labels of the samples, packed end to end. */
final class Labels {
  private final StringBuilder text = new StringBuilder();
  private int[] bounds = new int[8];
  private int size;

  void add(String label) {
    size++;
    if (size == bounds.length) {
      bounds = Arrays.copyOf(bounds, size + size / 2);
    }
    bounds[size] = text.append(label).length();
  }

  String get(int index) {
    return text.substring(bounds[index], bounds[index + 1]);
  }
}
