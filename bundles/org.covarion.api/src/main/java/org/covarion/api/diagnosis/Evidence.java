package org.covarion.api.diagnosis;

import java.util.Arrays;
import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;

/**
 * What a diagnostic works on.
 *
 * @param baseline the in-control model, with the size of Phase I if it was estimated
 * @param samples samples in time order, each with at least one row; behind a prefilter, their
 *     residuals
 * @param seed the seed of any randomness
 */
public record Evidence(Baseline baseline, List<Subgroup> samples, long seed) {
  /** Copies the list. */
  public Evidence {
    samples = List.copyOf(samples);
  }

  /** Returns the rows of all the samples. */
  public double[][] rows() {
    return samples.stream()
        .flatMap(sample -> Arrays.stream(sample.rows()))
        .toArray(double[][]::new);
  }
}
