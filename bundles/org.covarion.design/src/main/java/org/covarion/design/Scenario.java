package org.covarion.design;

import java.util.Optional;
import org.covarion.api.model.Baseline;

/**
 * What happens to the process during a run.
 *
 * @param truth the mean and covariance after the change; nothing if the process stays in control
 * @param warmUp how many in-control samples pass without a signal before the count begins: 0 for
 *     the zero state, and enough for the charts to forget their start for the steady state
 */
public record Scenario(Optional<Baseline> truth, int warmUp) {
  /** No change, from the zero state. */
  public static final Scenario IN_CONTROL = new Scenario(Optional.empty(), 0);

  /** Returns a change that is present from the first sample. */
  public static Scenario shiftedTo(Baseline truth) {
    return new Scenario(Optional.of(truth), 0);
  }
}
