package org.covarion.workflow.internal.host;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Check;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Subgroup;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Fitter;
import org.covarion.workflow.Advice;
import org.covarion.workflow.Checks;
import org.covarion.workflow.PhaseOneRequest;

/** Fits a baseline with the prefilter that was asked for, or with one that the rows call for. */
public final class Fitting {
  /** What a prefilter of {@code auto} tries. */
  private static final Spec AUTOREGRESSION = Spec.parse("var");

  private Fitting() {}

  /** Returns the fit to samples in time order. */
  public static Baseline fit(
      Catalogue catalogue,
      List<String> variables,
      List<Subgroup> samples,
      Spec estimator,
      Spec prefilter,
      Advice advice) {
    boolean named =
        !prefilter.equals(PhaseOneRequest.NO_PREFILTER)
            && !prefilter.equals(PhaseOneRequest.AUTO_PREFILTER);
    Baseline fitted =
        new Fitter(catalogue, estimator, Optional.of(prefilter).filter(each -> named))
            .fit(variables, samples);
    return prefilter.equals(PhaseOneRequest.AUTO_PREFILTER)
        ? filteredIfNeedBe(catalogue, fitted, advice)
        : fitted;
  }

  /**
   * The rows of a subgroup need not follow those of the one before in time. So with subgroups, a
   * forecast is taken only if it does mend the autocorrelation.
   */
  static Baseline filteredIfNeedBe(Catalogue catalogue, Baseline plain, Advice advice) {
    if (plain.prefilter().isPresent()
        || plain.samples().isEmpty()
        || plain.estimation().isEmpty()
        || !isAutocorrelated(plain)) {
      return plain;
    }
    try {
      Baseline filtered = refiltered(catalogue, plain, AUTOREGRESSION);
      boolean individuals = plain.estimation().orElseThrow().subgroupSize() == 1;
      return individuals || !isAutocorrelated(filtered) ? filtered : plain;
    } catch (InputException e) {
      advice.warn("No prefilter could be fitted (" + e.getMessage() + ").");
      return plain;
    }
  }

  /** Fits a baseline again to the samples that it keeps, behind a prefilter. */
  static Baseline refiltered(Catalogue catalogue, Baseline plain, Spec prefilter) {
    Estimation before = plain.estimation().orElseThrow();
    Baseline filtered =
        new Fitter(catalogue, Spec.parse(before.estimator()), Optional.of(prefilter))
            .fit(plain.variables(), plain.samples());
    return filtered.estimatedBy(filtered.estimation().orElseThrow().excluding(before.excluded()));
  }

  private static boolean isAutocorrelated(Baseline baseline) {
    return Checks.of(baseline).stream()
        .anyMatch(
            check ->
                !check.passed()
                    && EnumSet.of(Check.Topic.AUTOCORRELATION, Check.Topic.WITHIN_SUBGROUPS)
                        .contains(check.topic()));
  }
}
