package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.List;

/** The labels of the samples, packed end to end in pages. */
final class Labels {
  private static final int PAGE = 4096;

  private final List<StringBuilder> pages = new ArrayList<>();
  private final List<int[]> bounds = new ArrayList<>();
  private int size;

  void add(String label) {
    int page = size / PAGE;
    if (page == pages.size()) {
      if (page > 0) {
        pages.get(page - 1).trimToSize();
      }
      pages.add(new StringBuilder());
      bounds.add(new int[PAGE + 1]);
    }
    bounds.get(page)[size++ % PAGE + 1] = pages.get(page).append(label).length();
  }

  String get(int index) {
    int[] ends = bounds.get(index / PAGE);
    return pages.get(index / PAGE).substring(ends[index % PAGE], ends[index % PAGE + 1]);
  }
}
