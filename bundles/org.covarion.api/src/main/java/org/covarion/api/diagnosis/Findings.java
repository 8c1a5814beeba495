package org.covarion.api.diagnosis;

import java.util.List;
import java.util.Optional;

/**
 * What a diagnostic found.
 *
 * @param onset when the change began, as positions in its evidence counted from 0; only from one
 *     that locates it
 * @param changes what clearly changed, the clearest first
 * @param terms the method's own figures, such as the contribution of each variable
 * @param remarks what else the user should know, in whole sentences
 */
public record Findings(
    Optional<Onset> onset, List<ParameterChange> changes, List<Term> terms, List<String> remarks) {
  /** Copies the lists. */
  public Findings {
    changes = List.copyOf(changes);
    terms = List.copyOf(terms);
    remarks = List.copyOf(remarks);
  }

  /** Describes what a method found in samples that had all changed. */
  public Findings(List<ParameterChange> changes, List<Term> terms, List<String> remarks) {
    this(Optional.empty(), changes, terms, remarks);
  }

  /**
   * The first changed sample.
   *
   * @param best the most likely one
   * @param earliest the first of those in the 95% confidence set
   * @param latest the last of them
   */
  public record Onset(int best, int earliest, int latest) {}

  /**
   * One figure of a method.
   *
   * @param name what it is, in the user's variables
   * @param value the figure
   * @param flagged whether it is beyond the method's threshold
   */
  public record Term(String name, double value, boolean flagged) {}
}
