package org.covarion.api.phase1;

import java.util.List;
import org.covarion.api.Provider;
import org.covarion.api.Settings;
import org.covarion.api.model.Prefilter;
import org.osgi.annotation.versioning.ConsumerType;

/** Fits a forecast that takes the autocorrelation out of a process. */
@ConsumerType
public interface PrefilterProvider extends Provider {
  /**
   * Returns the fit.
   *
   * @param stretches runs of consecutive rows, in time order; no forecast reaches from one into the
   *     next
   * @throws org.covarion.api.InputException if the rows are too few
   */
  Prefilter fit(List<double[][]> stretches, Settings settings);
}
