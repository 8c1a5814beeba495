package org.covarion.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Prefilter;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.api.phase1.PrefilterProvider;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.Forecaster;
import org.jspecify.annotations.Nullable;

/**
 * Fits a baseline: first a prefilter, if there is one, and then an estimator to what it leaves.
 * Immutable.
 */
public final class Fitter {
  private final Configured<Estimator> estimator;
  private final @Nullable Configured<PrefilterProvider> filter;

  /**
   * Looks up the methods, and checks their parameters.
   *
   * @throws InputException if one is not installed, or a parameter is wrong
   */
  public Fitter(Catalogue catalogue, Spec estimatorSpec, Optional<Spec> prefilter) {
    estimator = Configured.of(catalogue, Kind.ESTIMATOR, estimatorSpec);
    filter = prefilter.map(spec -> Configured.of(catalogue, Kind.PREFILTER, spec)).orElse(null);
  }

  /** Returns the fitter that an estimated baseline came from. */
  public static Fitter of(Catalogue catalogue, Baseline baseline) {
    return new Fitter(
        catalogue,
        Spec.parse(baseline.estimation().orElseThrow().estimator()),
        baseline.prefilter().map(Prefilter::spec));
  }

  /** Whether the classical laws of estimation hold. */
  public boolean isClassical() {
    return filter == null && estimator.installed().call(Estimator::isClassical);
  }

  /** The providers of the estimator and of the prefilter. */
  public List<Installed<?>> providers() {
    return filter == null
        ? List.of(estimator.installed())
        : List.of(estimator.installed(), filter.installed());
  }

  /**
   * Returns a baseline of full rank, which keeps the samples.
   *
   * @param samples in time order; one with no rows marks a break
   * @throws InputException if they are too few, or their covariance is singular
   */
  public Baseline fit(List<String> variables, List<Subgroup> samples) {
    return fit(
            samples,
            kept -> estimator.call((each, settings) -> each.fit(variables, kept, settings)))
        .keeping(samples);
  }

  private Baseline fit(List<Subgroup> samples, Function<List<Subgroup>, Baseline> estimate) {
    if (filter == null) {
      return Whitening.check(estimate.apply(withRows(samples)));
    }
    Prefilter prefilter = filter.call((each, settings) -> each.fit(stretches(samples), settings));
    Baseline naive = estimate.apply(withRows(Forecaster.residuals(prefilter, samples)));
    // Residuals are smaller than the errors of new rows, by the degrees of freedom that the
    // forecast took.
    Estimation fit = naive.estimation().orElseThrow();
    double freedom =
        Math.max(1, fit.degreesOfFreedom() * (1 - prefilter.coefficients() / (double) fit.rows()));
    double[][] covariance = naive.covariance();
    for (double[] row : covariance) {
      Arrays.setAll(row, l -> row[l] * (fit.degreesOfFreedom() / freedom));
    }
    return Whitening.check(
        Baseline.of(naive.variables(), naive.mean(), covariance)
            .estimatedBy(
                new Estimation(
                    fit.estimator(),
                    fit.samples(),
                    fit.rows(),
                    freedom,
                    fit.subgroupSize(),
                    List.of()))
            .behind(prefilter));
  }

  /** The same for simulated samples, which the estimator may fit more quickly. */
  public Baseline refit(List<String> variables, List<Subgroup> samples) {
    return fit(
        samples, kept -> estimator.call((each, settings) -> each.refit(variables, kept, settings)));
  }

  private static List<Subgroup> withRows(List<Subgroup> samples) {
    List<Subgroup> kept = samples.stream().filter(sample -> sample.size() > 0).toList();
    if (kept.isEmpty()) {
      throw new InputException(
          "Phase I", "no complete row is left", "exclude fewer samples, or fill the gaps");
    }
    return kept;
  }

  private static List<double[][]> stretches(List<Subgroup> samples) {
    List<double[][]> stretches = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      Collections.addAll(rows, samples.get(i).rows());
      if (!rows.isEmpty() && (i + 1 == samples.size() || samples.get(i + 1).size() == 0)) {
        stretches.add(rows.toArray(double[][]::new));
        rows.clear();
      }
    }
    return stretches;
  }
}
