package org.covarion.phase1.internal.estimators;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.statistic.OrderStatistics;
import org.covarion.phase1.internal.Rows;

/**
 * Prepares rows for a search for outliers. The estimates themselves come from the original rows.
 *
 * <p>Each column is centred at its median and divided by its median deviation, so that units never
 * matter. Wild values are pulled in, to where they are still outliers but cannot swamp the
 * arithmetic.
 *
 * <p>Where one value of a column could fill most of a subset, as with a coarse gauge, the tightest
 * subset is just the tied rows, and all others look like outliers. Such a column is blurred with
 * seeded normal noise of half the usual distance from that value.
 */
final class SearchRows {
  private static final double FARTHEST = 1e4;
  private static final double HEAVY_SHARE = 2.0 / 3;
  private static final int FEWEST_TIED = 4;
  private static final long SEED = 0x7135;

  private SearchRows() {}

  /** Prepares rows, with no constant column, for a search among subsets of h. */
  static double[][] of(double[][] rows, int h) {
    double[][] prepared = new double[rows.length][rows[0].length];
    RandomStream random = new RandomStream(SEED);
    for (int k = 0; k < rows[0].length; k++) {
      double[] column = Rows.column(rows, k);
      OptionalDouble tied =
          repeated(column, Math.max(FEWEST_TIED, (int) Math.ceil(HEAVY_SHARE * h)));
      double centre = tied.orElseGet(() -> OrderStatistics.median(column));
      double spread = OrderStatistics.spread(column, centre);
      for (int i = 0; i < rows.length; i++) {
        double z = Math.max(-FARTHEST, Math.min(FARTHEST, (column[i] - centre) / spread));
        prepared[i][k] = tied.isPresent() ? z + random.normal() / 2 : z;
      }
    }
    return prepared;
  }

  /** Finds a value that occurs so many times. It must fill one of every so many sorted places. */
  private static OptionalDouble repeated(double[] values, int times) {
    return IntStream.rangeClosed(1, values.length / times)
        .mapToDouble(j -> OrderStatistics.smallest(values, j * times))
        .filter(value -> Arrays.stream(values).filter(x -> x == value).count() >= times)
        .findFirst();
  }
}
