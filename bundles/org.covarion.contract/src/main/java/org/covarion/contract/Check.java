package org.covarion.contract;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** One promise of one provider, ready to be tried. Checks may run on several threads at once. */
public final class Check {
  private final String name;
  private final Supplier<Finding> trial;

  Check(String name, Supplier<Finding> trial) {
    this.name = name;
    this.trial = trial;
  }

  /** The chart, the process and the promise. */
  public String name() {
    return name;
  }

  /** Tries the promise. A provider that throws has failed it. */
  public Finding run() {
    try {
      return trial.get();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      return new Finding(false, "no error", e.toString());
    }
  }
}
