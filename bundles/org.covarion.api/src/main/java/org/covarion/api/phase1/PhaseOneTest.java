package org.covarion.api.phase1;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Sizes;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Looks back over Phase I samples for those that do not belong with the rest, or for a change.
 *
 * <p>A test is only its scores. The platform finds the limits: from {@link #law} if the estimator
 * is classical, and otherwise by scoring many in-control data sets of the same shape. Samples of
 * one size share their limits. Scores must not depend on the origin or the units of a variable.
 */
@ConsumerType
public interface PhaseOneTest extends Provider {
  /** The name of its statistic, and the sides on which it signals. Nothing else is read. */
  ChartComponent component();

  /**
   * Returns a score for each sample, or NaN where there is none. It changes no row.
   *
   * @param samples those of an allowed size, in their order
   * @param fit the estimates from all the samples, these included
   * @throws org.covarion.api.InputException if the settings do not suit the data
   */
  double[] scores(List<Subgroup> samples, Baseline fit, Settings settings);

  /** The sizes of the samples that it can score. */
  default Sizes sizes() {
    return Sizes.ANY;
  }

  /**
   * Whether a score is the evidence that a lasting change began at its sample. Such a test has one
   * upper limit and signals at its highest score alone, and cleaning removes nothing for it.
   */
  default boolean locatesChange() {
    return false;
  }

  /** Whether the scores read the fit. If not, simulated data sets need not be fitted. */
  default boolean readsFit() {
    return true;
  }

  /** The estimator that the method calls for, if it is not simply that of the baseline. */
  default Optional<Spec> estimator(Settings settings) {
    return Optional.empty();
  }

  /** Whether in-control data sets are to be permutations of the rows, and not normal draws. */
  default boolean permutes(Settings settings) {
    return false;
  }

  /** The exact in-control law of the score of n rows, given that the fit is classical. */
  default Optional<Law> law(Baseline fit, int n) {
    return Optional.empty();
  }

  /** The law that it nears under any estimator, as the rows come to outnumber the variables. */
  default Optional<Law> largeSampleLaw(Baseline fit, int n) {
    return Optional.empty();
  }

  /**
   * About how many arithmetic operations the scores take, if that is more than a few passes of p²
   * for each row. The platform simulates fewer data sets for a slow test.
   */
  default double extraWork(long rows, int p, Settings settings) {
    return 0;
  }

  /** Returns the increasing function that turns scores and limits into what is plotted. */
  default DoubleUnaryOperator plotting(Baseline fit) {
    return DoubleUnaryOperator.identity();
  }
}
