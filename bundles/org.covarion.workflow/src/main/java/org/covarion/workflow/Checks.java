package org.covarion.workflow;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Check;
import org.covarion.api.model.Subgroup;
import org.covarion.math.sample.Forecaster;
import org.covarion.workflow.internal.checks.Adequacy;
import org.covarion.workflow.internal.checks.Conditioning;
import org.covarion.workflow.internal.checks.Dependence;
import org.covarion.workflow.internal.checks.Excerpt;
import org.covarion.workflow.internal.checks.Normality;
import org.covarion.workflow.internal.checks.Resolution;

/**
 * Checks what limits assume of Phase I.
 *
 * <p>A check of the rows fails only if the departure is clear, so that independent normal rows fail
 * it about once in 200 times at most, and large, so that it would about double the false alarms of
 * a common chart. These checks do not depend on the estimator. Those of conditioning and size judge
 * the baseline.
 */
public final class Checks {
  private Checks() {}

  /**
   * Returns the checks of the samples that a baseline keeps, or of their residuals if it has a
   * prefilter.
   */
  public static List<Check> of(Baseline baseline) {
    if (baseline.samples().isEmpty()) {
      return List.of();
    }
    List<Check> checks = of(Forecaster.residuals(baseline), baseline);
    return baseline.prefilter().isEmpty()
        ? checks
        : checks.stream().map(Checks::behindPrefilter).toList();
  }

  /** A prefilter is no remedy where there is one already. */
  private static Check behindPrefilter(Check check) {
    boolean serial =
        check.topic() == Check.Topic.AUTOCORRELATION
            || check.topic() == Check.Topic.WITHIN_SUBGROUPS;
    return serial && !check.passed()
        ? Check.fail(
            check.topic(),
            check.finding(),
            "The prefilter leaves this. Try --prefilter var with a higher order, or sample further"
                + " apart.")
        : check;
  }

  /**
   * Returns the checks in the order of their topics. One that does not apply, or has too few rows
   * to judge by, is absent.
   *
   * @param samples Phase I in time order; a sample with no rows is a break in the series
   * @param baseline the fit to those samples, of full rank
   */
  public static List<Check> of(List<Subgroup> samples, Baseline baseline) {
    Excerpt excerpt = Excerpt.of(samples, baseline.variables());
    Dependence dependence = new Dependence(excerpt);
    Stream<Check> ofRows =
        Stream.of(
                dependence.betweenSamples(),
                dependence.withinSubgroups(),
                dependence.ofSubgroupMeans(),
                Normality.check(excerpt),
                Resolution.check(excerpt))
            .flatMap(Optional::stream)
            .map(excerpt::qualify);
    Stream<Check> ofBaseline =
        Stream.of(Conditioning.check(baseline), Adequacy.check(baseline)).flatMap(Optional::stream);
    return Stream.concat(ofRows, ofBaseline).toList();
  }
}
