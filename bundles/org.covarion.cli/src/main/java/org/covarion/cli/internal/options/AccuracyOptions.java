package org.covarion.cli.internal.options;

import java.util.Objects;
import org.covarion.api.model.Target;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The precision and the seed of simulation. */
public final class AccuracyOptions {
  @Option(
      names = "--precision",
      paramLabel = "R",
      converter = Converters.Precision.class,
      description =
          "Relative standard error of a simulated ARL (default: 0.01; to compare all charts, 0.02).")
  private @Nullable Double precision;

  @Mixin private final SeedOptions seed = new SeedOptions();

  /** Returns a target with those of them that were given. */
  public Target applyTo(Target target) {
    return target
        .withPrecision(Objects.requireNonNullElse(precision, target.precision()))
        .withSeed(seed.seedOr(target.seed()));
  }
}
