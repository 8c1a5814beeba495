package org.covarion.phase1.internal.tests;

import java.util.Arrays;
import org.covarion.api.Description;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.math.statistic.Depth;
import org.covarion.math.statistic.OrderStatistics;
import org.osgi.service.component.annotations.Component;

/**
 * A Mann-Whitney test of depths. For a split after k of N rows, all rows get their depth among the
 * first k. U counts the pairs of an earlier and a later row in which the earlier is less deep, ties
 * as half, and the score is (k(N − k)/2 − U)/√(k(N − k)(N + 1)/12). Rows look deeper in their own
 * sample, so the score is not standard normal, and its limit comes from permutations.
 *
 * <p>A split takes N depths. With over 200 samples, only an even grid of splits is tried, and then
 * ever closer ones around the best; the others get gaps. Each permutation is searched likewise.
 *
 * <p>Source: Li, Dai and Wang (2014), from the description in Ebadi et al. (2021), section 6.3.
 */
@Component(service = PhaseOneTest.class)
public final class DepthChangePointTest extends ChangePointTest {
  private static final Parameter<Depth> DEPTH =
      Parameter.choice(
          "depth", "The measure of depth; halfspace and simplicial need p = 2", Depth.MAHALANOBIS);
  private static final int MOST_SPLITS = 200;
  private static final int GRID = 25;

  /** Declares the test. */
  public DepthChangePointTest() {
    super(
        new Description(
            "depth-change-point",
            "phase1",
            "Phase I depth change point",
            "Finds a lasting shift or increase in spread, and says where it began, whatever the law"
                + " of the data. It does not see a decrease in spread.",
            Provenance.RECONSTRUCTED,
            "Li, Dai and Wang (2014), as described in Ebadi et al. (2021), section 6.3"),
        "Mann-Whitney",
        DEPTH);
  }

  @Override
  double[] scan(double[][] rows, int[] splits, Settings settings) {
    Depth depth = settings.get(DEPTH);
    int p = rows[0].length;
    if (!depth.allows(p)) {
      throw new InputException(
          description().id(),
          "that depth needs 2 variables, and there are " + p,
          "choose depth=mahalanobis or depth=spatial");
    }
    double[] scores = Scores.gaps(splits.length);
    GrowingDepths growing = new GrowingDepths(rows, depth);
    double[] depths = new double[rows.length];
    int step = splits.length <= MOST_SPLITS ? 1 : splits.length / GRID;
    int best = 0;
    int from = step;
    int to = splits.length - 1;
    while (true) {
      for (int i = from; i <= to; i += step) {
        if (i > 0 && Double.isNaN(scores[i]) && splits[i] > p && growing.among(splits[i], depths)) {
          scores[i] = mannWhitney(depths, splits[i]);
          best = scores[i] > scores[best] || Double.isNaN(scores[best]) ? i : best;
        }
      }
      if (step == 1) {
        return scores;
      }
      step = (step + 1) / 2;
      from = best - step;
      to = Math.min(best + step, splits.length - 1);
    }
  }

  @Override
  public boolean permutes(Settings settings) {
    return true;
  }

  @Override
  public double extraWork(long rows, int p, Settings settings) {
    double ofDepth =
        switch (settings.get(DEPTH)) {
          case MAHALANOBIS -> 0;
          case SPATIAL -> rows * (3.0 * p + 5);
          case HALFSPACE, SIMPLICIAL -> rows * 60.0;
        };
    double splits = rows <= MOST_SPLITS ? (double) rows : 2 * GRID;
    return splits * rows * ((p + 10.0) * (p + 10.0) + ofDepth);
  }

  /** Sorts the shorter side in place, and ranks the other among it. */
  private static double mannWhitney(double[] depths, int k) {
    int total = depths.length;
    boolean earlier = 2 * k < total;
    int from = earlier ? 0 : k;
    int to = earlier ? k : total;
    Arrays.sort(depths, from, to);
    double below = 0;
    for (int i = earlier ? k : 0; i < (earlier ? total : k); i++) {
      below += OrderStatistics.midrank(depths, from, to, depths[i]) - from;
    }
    double pairs = (double) k * (total - k);
    double u = earlier ? below : pairs - below;
    return (pairs / 2 - u) / Math.sqrt(pairs * (total + 1) / 12);
  }
}
