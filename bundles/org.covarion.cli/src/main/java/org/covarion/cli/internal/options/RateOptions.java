package org.covarion.cli.internal.options;

import java.util.OptionalDouble;
import org.covarion.api.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The false-alarm rate per sample, in either of its two forms. */
public final class RateOptions {
  @Option(
      names = "--arl0",
      paramLabel = "N",
      converter = Converters.Arl.class,
      description =
          "Mean number of in-control samples to a false alarm (in Phase II, default: 370).")
  private @Nullable Double arl0;

  @Option(
      names = "--alpha",
      paramLabel = "P",
      converter = Converters.Probability.class,
      description = "The same as a chance per sample: 1/ARL0.")
  private @Nullable Double alpha;

  /** The rate as an ARL, if one was given. */
  public OptionalDouble arl0() {
    if (arl0 != null && alpha != null) {
      throw new InputException("--alpha", "--arl0 is given too", "choose one");
    }
    if (alpha != null) {
      return OptionalDouble.of(1 / alpha);
    }
    return arl0 == null ? OptionalDouble.empty() : OptionalDouble.of(arl0);
  }

  /** The rate as a probability, if one was given. */
  public OptionalDouble alpha() {
    return arl0().stream().map(value -> 1 / value).findAny();
  }
}
