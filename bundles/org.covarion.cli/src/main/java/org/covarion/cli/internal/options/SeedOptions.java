package org.covarion.cli.internal.options;

import java.util.Objects;
import org.covarion.api.model.Target;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed of simulation. */
public final class SeedOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of all simulation (default: that of the plan, or 1).")
  private @Nullable Long seed;

  /** The seed that was given, or else the usual one. */
  public long seed() {
    return seedOr(Target.DEFAULT.seed());
  }

  /** The seed that was given, or else this one. */
  public long seedOr(long usual) {
    return Objects.requireNonNullElse(seed, usual);
  }
}
