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
}
