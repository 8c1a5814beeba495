package org.covarion.ui.internal.study;

import java.util.Optional;
import org.covarion.api.Spec;

/**
 * What is asked about a run.
 *
 * @param sample the number of the selected sample; nothing, for the first signal
 * @param method the diagnostic; nothing, for the one that finds the change point
 * @param later whether the samples after it count as evidence too
 */
public record Inquiry(Optional<Long> sample, Optional<Spec> method, boolean later) {
  /** Returns the same question of another sample. */
  public Inquiry at(long number) {
    return new Inquiry(Optional.of(number), method, later);
  }
}
