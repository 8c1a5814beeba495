package org.covarion.io.table.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Collects notes and warnings, and makes a sentence of each clause. What recurs is counted, so that
 * a long file adds nothing.
 */
public final class Findings {
  private static final int EXAMPLES = 5;

  private final String name;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<Recurring, Tally> tallies = new LinkedHashMap<>();

  /** Starts with nothing to say about the table of this name. */
  public Findings(String name) {
    this.name = name;
  }

  public void note(String fact) {
    notes.add(sentence(fact));
  }

  /** Warns of something that happens at most once in a table. */
  public void warn(String warning) {
    warnings.add(sentence(warning));
  }

  /** Counts one more case. Only the first few are asked where they are. */
  public void count(Recurring kind, Supplier<String> where) {
    Tally tally = tallies.computeIfAbsent(kind, unused -> new Tally());
    if (tally.count++ < EXAMPLES) {
      tally.examples.add(where.get());
    }
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    tallies.forEach((kind, tally) -> all.add(sentence(tally.describe(kind))));
    return List.copyOf(all);
  }

  private String sentence(String clause) {
    return "In " + name + ", " + clause + ".";
  }

  /**
   * Something that can happen on any number of rows.
   *
   * @param one the words that follow a count of 1
   * @param many the words that follow a larger count
   */
  public record Recurring(String one, String many) {}

  private static final class Tally {
    private final List<String> examples = new ArrayList<>();
    private long count;

    String describe(Recurring kind) {
      String rest = count > EXAMPLES ? " and " + Text.count(count - EXAMPLES) + " more" : "";
      String what = count == 1 ? kind.one() : kind.many();
      return Text.count(count) + " " + what + ": " + String.join(", ", examples) + rest;
    }
  }
}
