package org.covarion.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Things worth a warning, each with a count and the first few samples at which it happened. */
final class Remarks {
  private static final int MOST_LABELS = 5;

  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  private static final class Tally {
    private final List<String> labels = new ArrayList<>();
    private long count;
  }

  void add(String remark, String label) {
    Tally tally = tallies.computeIfAbsent(remark, unused -> new Tally());
    if (tally.count++ < MOST_LABELS) {
      tally.labels.add(label);
    }
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    tallies.forEach(
        (remark, tally) -> {
          long more = tally.count - tally.labels.size();
          sentences.add(
              remark
                  + (tally.count == 1 ? " (at sample " : " (at samples ")
                  + String.join(", ", tally.labels)
                  + (more > 0 ? " and " + more + " more)." : ")."));
        });
    return sentences;
  }
}
