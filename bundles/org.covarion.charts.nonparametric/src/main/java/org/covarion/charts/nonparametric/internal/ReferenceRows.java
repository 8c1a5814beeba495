package org.covarion.charts.nonparametric.internal;

import java.util.Arrays;
import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.chart.Setup;
import org.covarion.api.model.Baseline;
import org.covarion.math.sample.Forecaster;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.sample.StandIn;

/** The rows that a chart compares new ones with: those of Phase I, or else a normal stand-in. */
public final class ReferenceRows {
  /** The sentence by which a summary tells of the stand-in. */
  public static final String STAND_IN =
      " If the baseline has no Phase I rows, it draws normal ones in their place.";

  private static final int LEAST = 20;
  private static final int MOST = 1_000_000;
  private static final int USUAL_MOST = 5000;

  /** The parameter by which users see how many rows there are, and can set that. */
  public static final Parameter<Integer> SIZE =
      Parameter.derived(
          "reference-rows",
          "The most Phase I rows to use, counted from the latest",
          new Domain.Whole(Range.closed(LEAST, MOST)),
          "the size of Phase I, up to 5000; for a typed baseline, 20000 or 3 times the ARL0 if that"
              + " is more");

  private ReferenceRows() {}

  /**
   * Returns all the Phase I rows as the charts would see them, in time order. There may be none.
   */
  public static double[][] kept(Baseline baseline) {
    return Forecaster.residuals(baseline).stream()
        .flatMap(sample -> Arrays.stream(sample.rows()))
        .toArray(double[][]::new);
  }

  /** Returns the rows, in the data's units, for a chart that declares {@link #SIZE}. */
  public static double[][] of(Setup setup) {
    double[][] kept = kept(setup.baseline());
    long usual = kept.length > 0 ? Math.min(kept.length, USUAL_MOST) : drawnSize(setup);
    if (usual < LEAST) {
      throw setup.error("Phase I has " + usual + " rows", "give it at least " + LEAST);
    }
    int size = setup.get(SIZE, (int) usual);
    return kept.length == 0
        ? drawn(setup, size)
        : Arrays.copyOfRange(kept, Math.max(0, kept.length - size), kept.length);
  }

  /** Returns the values of one variable. */
  public static double[] column(double[][] rows, int k) {
    return Arrays.stream(rows).mapToDouble(row -> row[k]).toArray();
  }

  private static long drawnSize(Setup setup) {
    return setup
        .baseline()
        .estimation()
        .map(fit -> Math.min(fit.rows(), USUAL_MOST))
        .orElse((long) Math.min(Math.max(StandIn.ROWS, 3 * setup.arl0()), MOST));
  }

  /** The plan keeps the seed of the rows, which is shorter than they are. */
  private static double[][] drawn(Setup setup, int size) {
    double[] seed =
        setup.constants("seed of the reference", sampler -> new double[] {sampler.uniform()});
    return StandIn.rows(
        setup.baseline(), RandomStream::normals, size, Double.doubleToLongBits(seed[0]));
  }
}
