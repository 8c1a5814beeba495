package org.covarion.math.statistic;

import org.covarion.api.Parameter;
import org.covarion.api.Range;

/** The parameters and the arithmetic of exponential smoothing. */
public final class Weights {
  private static final String MEANING =
      "Weight of the newest sample; a smaller one suits smaller shifts";

  /** λ, which at 1 leaves a Shewhart chart. */
  public static final Parameter<Double> LAMBDA = lambda(0.1);

  /** λ where 1 will not do: a moving covariance would lose its rank, and a count its fine scale. */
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

  /** Moves an average towards the newest vector. */
  public static void smooth(double[] average, double weight, double[] newest) {
    for (int k = 0; k < average.length; k++) {
      average[k] = (1 - weight) * average[k] + weight * newest[k];
    }
  }

  /** Returns the number of rows whose plain average is as precise as the moving one. */
  public static double effectiveRows(double lambda, int n) {
    return n * (2 - lambda) / lambda;
  }
}
