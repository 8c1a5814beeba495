package org.covarion.runtime.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Guesses what a mistyped id was meant to be. */
public final class Spelling {
  private static final int MOST_EDITS = 2;

  private Spelling() {}

  /** Returns the candidate that is fewest edits away, if it is near enough to be a typing error. */
  public static Optional<String> nearest(String typed, List<String> candidates) {
    String word = typed.toLowerCase(Locale.ROOT);
    return candidates.stream()
        .filter(candidate -> distance(word, candidate) <= Math.min(MOST_EDITS, word.length() / 2))
        .min(Comparator.comparingInt(candidate -> distance(word, candidate)));
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
