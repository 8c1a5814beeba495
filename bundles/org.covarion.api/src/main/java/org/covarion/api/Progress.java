package org.covarion.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A host's view of long work. It is called on the thread that asked for the work. */
@ConsumerType
@FunctionalInterface
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = (task, fraction) -> {};

  /**
   * Tells how far a task has come.
   *
   * @param fraction an estimate from 0 to 1, which is exactly 1 when the task has ended
   */
  void report(String task, double fraction);

  /** Whether to give up. The work then throws a {@code CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
