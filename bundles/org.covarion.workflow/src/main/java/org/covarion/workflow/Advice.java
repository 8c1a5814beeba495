package org.covarion.workflow;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what a job has to tell the user beside its result. Each sentence is kept once. */
public final class Advice {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Adds a plain fact, such as what was chosen and why. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds a reason to doubt the result. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  /** The notes so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
