package org.covarion.ui.internal.plot;

import java.util.Optional;
import java.util.Set;
import org.covarion.api.diagnosis.Diagnosis;

/**
 * What a page adds to its plot. Samples are given by their numbers, counted from 1.
 *
 * @param excluded the samples that are left out
 * @param selected the sample that is selected
 * @param began when a change began
 */
public record Marks(Set<Long> excluded, Optional<Long> selected, Optional<Diagnosis.Began> began) {
  static final Marks NONE = new Marks(Set.of(), Optional.empty(), Optional.empty());
}
