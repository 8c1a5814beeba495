package org.covarion.math.sample;

import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Whitening;

/** Simulated rows in place of a Phase I that a baseline does not have. */
public final class StandIn {
  /** For a baseline that is known: so many that their own luck hardly shows in a run length. */
  public static final int ROWS = 20_000;

  private StandIn() {}

  /** Returns rows with a baseline's mean and covariance, in its units, and with a law's shape. */
  public static double[][] rows(Baseline baseline, Noise law, int count, long seed) {
    RandomStream random = new RandomStream(seed);
    Whitening whitening = new Whitening(baseline);
    double[][] rows = new double[count][baseline.dimension()];
    for (double[] row : rows) {
      law.draw(random, row);
      whitening.correlate(row, row);
      whitening.unstandardize(row, row);
    }
    return rows;
  }
}
