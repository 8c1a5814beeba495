package org.covarion.design;

import java.util.Optional;
import org.covarion.api.model.Baseline;

/**
 * What happens to the process during a run.
 *
 * @param truth the mean and covariance after the change; nothing if the process stays in control
 * @param warmUp how many in-control samples pass without a signal before the count begins: 0 for
 *     the zero state, and enough for the charts to forget their start for the steady state
 * @param law the shape of the law, before the change and after it
 */
public record Scenario(Optional<Baseline> truth, int warmUp, ProcessLaw law) {
  /** No change, from the zero state. */
  public static final Scenario IN_CONTROL = new Scenario(Optional.empty(), 0);

  /** Describes a normal process. */
  public Scenario(Optional<Baseline> truth, int warmUp) {
    this(truth, warmUp, ProcessLaw.NORMAL);
  }

  /** Returns a change that is present from the first sample. */
  public static Scenario shiftedTo(Baseline truth) {
    return new Scenario(Optional.of(truth), 0);
  }
}
