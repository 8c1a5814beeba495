package org.covarion.phase1.internal.tests;

import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.InputException;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.phase1.PhaseOneTest;
import org.osgi.service.component.annotations.Component;

/**
 * The sparse leading eigenvalue of the change in covariance. With D the covariance before a split
 * less that after it, the score is the largest |v′Dv| over unit vectors v with at most R entries
 * that are not zero. Both sides keep at least w rows. The limit comes from permutations. A split
 * takes O(p² + R³), and p may exceed the number of rows.
 *
 * <p>Source: Fan, Shu, Yang and Li (2020), as in Ebadi et al. (2021), equations 27 to 31. Here the
 * variables are first scaled to unit variance, so that units do not matter, and the maximum is that
 * of {@link SparseEigenvalue}.
 */
@Component(service = PhaseOneTest.class)
public final class SparseEigenvalueTest extends ChangePointTest {
  private static final Parameter<Integer> SPARSITY =
      Parameter.derived(
          "sparsity",
          "The most variables that a change is taken to involve",
          new Domain.Whole(Range.atLeast(1)),
          "the root of p, rounded up");
  private static final Parameter<Integer> WINDOW =
      Parameter.derived(
          "window",
          "The fewest rows on either side of a change",
          new Domain.Whole(Range.atLeast(2)),
          "a fifth of the rows");

  /** Declares the test. */
  public SparseEigenvalueTest() {
    super(
        new Description(
            "sparse-eigenvalue",
            "phase1",
            "Phase I sparse eigenvalue",
            "Finds a lasting change in the variances or correlations of a few variables among many,"
                + " and says where it began, whatever the law of the data.",
            Provenance.DEFINED,
            "Fan et al. (2020), as in Ebadi et al. (2021), equations 27 to 31"),
        "eigenvalue",
        SPARSITY,
        WINDOW);
  }

  @Override
  double[] scan(double[][] rows, int[] splits, Settings settings) {
    int total = rows.length;
    int p = rows[0].length;
    int window = settings.find(WINDOW).orElse(Math.max(2, total / 5));
    if (window > total / 2) {
      throw new InputException(
          description().id(),
          "a window of " + window + " rows on each side does not fit in " + total,
          total < 4 ? "give at least 4 rows" : "choose at most " + total / 2);
    }
    SplitCovariances covariances = new SplitCovariances(rows);
    SparseEigenvalue eigenvalue = new SparseEigenvalue(p, sparsity(p, settings));
    double[] scores = Scores.gaps(splits.length);
    for (int i = 0; i < splits.length; i++) {
      if (splits[i] >= window && total - splits[i] >= window) {
        scores[i] = eigenvalue.largestMagnitude(covariances.differenceAt(splits[i]));
      }
    }
    return scores;
  }

  @Override
  public boolean permutes(Settings settings) {
    return true;
  }

  @Override
  public double extraWork(long rows, int p, Settings settings) {
    return rows * (4.0 * p * p + 4 * Math.pow(sparsity(p, settings) + 3, 3));
  }

  private static int sparsity(int p, Settings settings) {
    return Math.min(p, settings.find(SPARSITY).orElse((int) Math.ceil(Math.sqrt(p))));
  }
}
