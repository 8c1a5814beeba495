package org.covarion.charts.ewma.internal;

import org.covarion.api.Parameter;
import org.covarion.api.Range;

/** The smoothing parameters of the family. */
public final class Weights {
  private static final String MEANING =
      "Weight of the newest sample; a smaller one suits smaller shifts";

  /** λ, which at 1 leaves a Shewhart chart. */
  public static final Parameter<Double> LAMBDA = lambda(0.1);

  /** λ for a moving covariance that must keep its full rank, which at 1 it would not. */
  public static final Parameter<Double> LAMBDA_BELOW_ONE =
      Parameter.real("lambda", MEANING, Range.open(0, 1), 0.1);

  /** ω, the weight in a tracked mean. At 1 the mean would leave no deviation. */
  public static final Parameter<Double> OMEGA =
      Parameter.real(
          "omega", "Weight of the newest sample in the tracked mean", Range.open(0, 1), 0.2);

  private Weights() {}

  /** Declares λ with another default. */
  public static Parameter<Double> lambda(double fallback) {
    return Parameter.real("lambda", MEANING, Range.openClosed(0, 1), fallback);
  }
}
