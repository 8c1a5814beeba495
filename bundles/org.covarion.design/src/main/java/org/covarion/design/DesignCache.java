package org.covarion.design;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;

/** Keeps the results of slow calibrations. The key spells out everything that they depend on. */
@ConsumerType
@FunctionalInterface
public interface DesignCache {
  /** Keeps nothing. */
  DesignCache NONE = (key, calibration) -> calibration.get();

  /** Returns what is kept under the key, or else runs the calibration and keeps its result. */
  double[] get(String key, Supplier<double[]> calibration);
}
