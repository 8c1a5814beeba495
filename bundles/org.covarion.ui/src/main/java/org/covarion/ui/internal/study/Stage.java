package org.covarion.ui.internal.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One result of a study, and the job that works it out. A newer request cancels an older one. All
 * but the work itself happens on the UI thread.
 *
 * @param <T> the result
 */
public final class Stage<T> {
  /** How far it has come. */
  public enum State {
    IDLE,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED
  }

  /** What a job does. */
  @FunctionalInterface
  interface Work<T> {
    T run(Task<T> task) throws IOException;
  }

  private final String name;
  private final Step step;
  private final Runnable changed;
  private State state = State.IDLE;
  private List<?> inputs = List.of();
  private @Nullable Task<T> task;
  private @Nullable T value;
  private List<String> notes = List.of();
  private List<String> warnings = List.of();
  private String error = "";

  Stage(String name, Step step, Runnable changed) {
    this.name = name;
    this.step = step;
    this.changed = changed;
  }

  /** Drops the result unless it is for these inputs, and then works it out if it is needed now. */
  void want(List<?> wanted, boolean now, Work<T> work) {
    if (!wanted.equals(inputs)) {
      clear();
    }
    if (state == State.IDLE && now) {
      inputs = wanted;
      state = State.RUNNING;
      task = new Task<>(name, this, work);
      task.schedule();
    }
  }

  /** Stops the job, and forgets the result. */
  void clear() {
    if (task != null) {
      task.cancel();
    }
    task = null;
    value = null;
    inputs = List.of();
    notes = List.of();
    warnings = List.of();
    state = State.IDLE;
  }

  /** Takes what a job has to show, unless another has replaced it. */
  void take(
      Task<T> from,
      State reached,
      @Nullable T result,
      List<String> said,
      List<String> doubts,
      String fault) {
    if (from.equals(task)) {
      state = reached;
      value = result == null ? value : result;
      notes = said;
      warnings = doubts;
      error = fault;
      changed.run();
    }
  }

  /** Gives up the job at the user's wish. */
  public void cancel() {
    Task<T> running = task;
    if (running != null && state == State.RUNNING) {
      running.cancel();
      task = null;
      state = State.CANCELLED;
      changed.run();
    }
  }

  /** Does the work again. */
  public void retry() {
    clear();
    changed.run();
  }

  /** What its job is called. */
  public String name() {
    return name;
  }

  /** The page where its inputs are set. */
  public Step step() {
    return step;
  }

  public State state() {
    return state;
  }

  /** Whether it failed or was cancelled. */
  public boolean isStuck() {
    return state == State.FAILED || state == State.CANCELLED;
  }

  /** The job, while it runs. */
  public Optional<Task<T>> task() {
    return Optional.ofNullable(state == State.RUNNING ? task : null);
  }

  /** The result, or as much of it as the job has shown. */
  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  public List<String> notes() {
    return notes;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Why it failed. */
  public String error() {
    return error;
  }
}
