package org.covarion.design.internal.phase1;

import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.runtime.Configured;

/**
 * A Phase I test, with the samples that it is to judge and the way in which they were fitted.
 *
 * @param test the test
 * @param estimator what made the fit
 * @param samples all that were fitted, none of them empty
 * @param fit the estimates
 */
public record PhaseOneTrial(
    Configured<PhaseOneTest> test,
    Configured<Estimator> estimator,
    List<Subgroup> samples,
    Baseline fit) {

  /** Whether the test scores a sample of this size. */
  public boolean allows(Subgroup sample) {
    return test.provider().sizes().allows(sample.size(), fit.dimension());
  }

  /** Returns the samples that the test scores. */
  public List<Subgroup> scored() {
    return samples.stream().filter(this::allows).toList();
  }

  /** Returns their scores. */
  public double[] scores() {
    return test.call((each, settings) -> each.scores(scored(), fit, settings));
  }

  /** Returns the same test of simulated samples, fitted afresh if the test reads the fit. */
  public PhaseOneTrial on(List<Subgroup> others) {
    Baseline refitted =
        test.provider().readsFit()
            ? estimator.call((each, settings) -> each.refit(fit.variables(), others, settings))
            : fit;
    return new PhaseOneTrial(test, estimator, others, refitted);
  }
}
