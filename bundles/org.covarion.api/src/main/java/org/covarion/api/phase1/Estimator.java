package org.covarion.api.phase1;

import java.util.List;
import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits a baseline to Phase I samples. */
@ConsumerType
public interface Estimator extends Provider {
  /**
   * Returns the estimates, with their {@link Baseline#estimation()}.
   *
   * @param samples at least one sample, with the excluded ones already gone
   * @throws org.covarion.api.InputException if the samples are too few, or a variable is constant
   */
  Baseline fit(List<String> variables, List<Subgroup> samples, Settings settings);

  /**
   * Fits simulated samples, as the platform does hundreds of times to learn how far the estimates
   * err. There are no outliers to find, so an estimator that searches may search less, as long as
   * its estimates vary about as much.
   */
  default Baseline refit(List<String> variables, List<Subgroup> samples, Settings settings) {
    return fit(variables, samples, settings);
  }

  /**
   * Whether, on normal data, its mean is the grand mean and its covariance is Wishart and
   * independent of that. The classical laws then hold, and the platform need not refit.
   */
  default boolean isClassical() {
    return false;
  }
}
