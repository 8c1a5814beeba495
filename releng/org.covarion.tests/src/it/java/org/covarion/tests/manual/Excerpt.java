package org.covarion.tests.manual;

import java.util.ArrayList;
import java.util.List;

/** Cuts real output as a page does, where a line of three dots stands for any number of lines. */
final class Excerpt {
  private static final String GAP = "...";

  private Excerpt() {}

  /**
   * Returns the lines that the page ought to show. They are found by their words and not their
   * numbers, so that a figure that has moved can be put right. If the words have changed too, it is
   * the whole output.
   */
  static List<String> like(List<String> shown, List<String> output) {
    List<String> cut = new ArrayList<>();
    int next = 0;
    for (String line : shown) {
      if (line.equals(GAP)) {
        cut.add(GAP);
        continue;
      }
      while (endsInGap(cut) && next < output.size() && !isAlike(line, output.get(next))) {
        next++;
      }
      if (next == output.size() || !isAlike(line, output.get(next))) {
        return output;
      }
      cut.add(output.get(next++));
    }
    return next == output.size() || endsInGap(cut) ? cut : output;
  }

  private static boolean endsInGap(List<String> lines) {
    return !lines.isEmpty() && lines.get(lines.size() - 1).equals(GAP);
  }

  private static boolean isAlike(String one, String other) {
    return words(one).equals(words(other));
  }

  private static String words(String line) {
    return line.replaceAll("[\\d.\\s]+", " ");
  }
}
