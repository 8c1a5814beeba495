package org.covarion.api.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;

/**
 * The answer for the user: when, and what.
 *
 * @param method the diagnostic, with its settings
 * @param began when the change began, if that was found or given
 * @param findings what changed; behind a prefilter, the figures are still those of the measurements
 * @param before the mean and covariance of the measurements in control
 * @param after those of the changed measurements, if there are enough to give every variance
 */
public record Diagnosis(
    Spec method,
    Optional<Began> began,
    Findings findings,
    Baseline before,
    Optional<Baseline> after) {
  /**
   * A sample of the monitored data.
   *
   * @param number its position, counted from 1
   * @param label what the user calls it
   */
  public record Mark(long number, String label) {}

  /**
   * The first changed sample.
   *
   * @param best the most likely one
   * @param earliest the first of those in the 95% confidence set
   * @param latest the last of them
   */
  public record Began(Mark best, Mark earliest, Mark latest) {}

  /** Returns it in sentences: when it began, the clearest few changes, and the remarks. */
  public List<String> sentences(int mostChanges) {
    List<String> sentences = new ArrayList<>();
    began.ifPresent(
        when ->
            sentences.add(
                "Began at "
                    + when.best().label()
                    + (when.earliest().equals(when.latest())
                        ? "."
                        : " (" + when.earliest().label() + " to " + when.latest().label() + ").")));
    List<ParameterChange> changes = findings.changes();
    changes.stream().limit(mostChanges).map(ParameterChange::sentence).forEach(sentences::add);
    if (changes.size() > mostChanges) {
      sentences.add("There are " + (changes.size() - mostChanges) + " lesser changes.");
    }
    sentences.addAll(findings.remarks());
    return sentences;
  }
}
