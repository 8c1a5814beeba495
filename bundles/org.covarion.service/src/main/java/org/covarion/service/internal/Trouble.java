package org.covarion.service.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A fault that may last, and is logged only when it begins, changes and ends. */
public final class Trouble {
  private final String subject;
  private final Consumer<String> log;
  private volatile @Nullable String current;

  /** Begins with none. */
  public Trouble(String subject, Consumer<String> log) {
    this.subject = subject;
    this.log = log;
  }

  /** Notes a failure. */
  public void report(Throwable fault) {
    String text = Objects.requireNonNullElse(fault.getMessage(), fault.toString());
    if (!text.equals(current)) {
      current = text;
      log.accept(subject + ": " + text);
    }
  }

  /** Notes a success. */
  public void clear() {
    if (current != null) {
      current = null;
      log.accept(subject + ": working again");
    }
  }

  /** What is wrong now. */
  public Optional<String> current() {
    return Optional.ofNullable(current);
  }
}
