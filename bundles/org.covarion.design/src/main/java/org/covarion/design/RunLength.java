package org.covarion.design;

import java.util.List;
import java.util.Optional;
import org.covarion.api.model.Estimate;

/**
 * The number of samples up to and including the first signal.
 *
 * @param arl its mean
 * @param sdrl its standard deviation, or NaN if runs were cut off
 * @param quantiles its quantiles at {@link #LEVELS}, infinite where that run was cut off
 * @param runs how many runs were simulated; 0 if the law is known
 * @param cutOff how many of them were given up before they signalled
 * @param time under a sampling rule, the mean time to signal, in usual intervals
 * @param observations under a sampling rule, the mean number of rows measured until the signal
 * @param alone for each chart, the chance that the first signal is its alone; none if the law is
 *     known
 */
public record RunLength(
    Estimate arl,
    double sdrl,
    List<Double> quantiles,
    int runs,
    int cutOff,
    Optional<Estimate> time,
    Optional<Estimate> observations,
    List<Estimate> alone) {

  /** The probabilities of the quantiles. */
  public static final List<Double> LEVELS = List.of(0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95);

  /** Returns the run length when each sample signals on its own, with probability 1/arl. */
  public static RunLength geometric(double arl) {
    List<Double> quantiles =
        LEVELS.stream()
            .map(level -> Math.max(1, Math.ceil(Math.log1p(-level) / Math.log1p(-1 / arl))))
            .toList();
    double sdrl = Math.sqrt(arl) * Math.sqrt(arl - 1);
    return new RunLength(
        Estimate.exact(arl), sdrl, quantiles, 0, 0, Optional.empty(), Optional.empty(), List.of());
  }

  /** The median. */
  public double median() {
    return quantiles.get(LEVELS.indexOf(0.5));
  }
}
