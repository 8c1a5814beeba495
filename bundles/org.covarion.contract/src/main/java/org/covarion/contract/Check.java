package org.covarion.contract;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** One promise of one provider, ready to be tried. Checks may run on several threads at once. */
public final class Check {
  private final String name;
  private final Optional<String> source;
  private final Supplier<Verdict> trial;

  Check(String name, Optional<String> source, Supplier<Verdict> trial) {
    this.name = name;
    this.source = source;
    this.trial = trial;
  }

  /** The chart, the process and the promise. */
  public String name() {
    return name;
  }

  /** Where the expected figure comes from, if that is outside the provider's code. */
  public Optional<String> source() {
    return source;
  }

  /** Tries the promise. A provider that throws has failed it. */
  public Verdict run() {
    try {
      return trial.get();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      return new Verdict(false, "no error", e.toString());
    }
  }
}
