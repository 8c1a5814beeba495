package org.covarion.api.internal.results;

import java.util.List;
import java.util.Optional;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Target;

/**
 * Charts that were calibrated to one false-alarm rate, and ranked for each of several changes.
 *
 * @param dimension the number of variables
 * @param target the false-alarm rate, for subgroups of the first size
 * @param sizes the subgroup sizes; with several, the charts have one false-alarm rate per row, and
 *     are ranked by rows
 * @param warmUp the in-control samples before each change; 0 for the zero state
 * @param rankings one for each change
 */
public record Comparison(
    int dimension, Target target, List<Integer> sizes, int warmUp, List<Ranking> rankings) {
  /**
   * The charts for one change.
   *
   * @param shift the change, as users write it
   * @param entries the quickest first
   * @param misleading for a change in the mean alone or the covariance alone, how often a pair of
   *     charts blames the other
   */
  public record Ranking(String shift, List<Entry> entries, Optional<Misleading> misleading) {}

  /**
   * One chart on one change.
   *
   * @param chart the chart as users write it
   * @param size its subgroup size
   * @param arl its mean run length in samples
   * @param screened whether it lost so clearly that it was simulated only roughly
   * @param curve for the best few, the run length at several parts of the change
   */
  public record Entry(
      String chart, int size, Estimate arl, boolean screened, List<CurvePoint> curve) {
    /** The mean number of rows measured until the signal. */
    public Estimate rows() {
      return new Estimate(size * arl.value(), size * arl.standardError(), arl.lowerBound());
    }
  }

  /**
   * A point of a run-length curve.
   *
   * @param part how far the mean and the covariance have gone towards the change, from 0 to 1
   * @param arl the mean run length there, in samples
   */
  public record CurvePoint(double part, Estimate arl) {}

  /**
   * The chance that of two charts in one plan, the wrong one alone gives the first signal.
   *
   * @param meanChart the chart for the mean
   * @param covarianceChart the chart for the covariance
   * @param chance that chance
   */
  public record Misleading(String meanChart, String covarianceChart, Estimate chance) {}
}
