package org.covarion.api.phase1;

import java.util.List;
import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.osgi.annotation.versioning.ConsumerType;

/** Looks back over Phase I samples for those that do not belong with the rest. */
@ConsumerType
public interface PhaseOneTest extends Provider {
  /** The name of its statistic. */
  String statistic();

  /**
   * Returns one reading for each sample.
   *
   * @param baseline the fit to these very samples
   * @param alpha the false-alarm probability of each sample
   */
  List<Reading> test(List<Subgroup> samples, Baseline baseline, double alpha, Settings settings);
}
