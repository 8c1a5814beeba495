package org.covarion.phase1.internal.tests;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.math.statistic.SplitRatio;
import org.osgi.service.component.annotations.Component;

/**
 * The likelihood ratio that the mean, the covariance or both change at a sample: {@link SplitRatio}
 * divided by its in-control mean. All splits together take O(Np²).
 *
 * <p>Source: Sullivan and Woodall (2000), as in the R package dfphase1. A split needs more than p
 * rows and a scatter of full rank on both sides, which keeps it affine invariant; the source goes
 * on to singular segments. Subgroups are split only between one and the next.
 */
@Component(service = PhaseOneTest.class)
public final class SullivanWoodallTest extends ChangePointTest {
  /** Declares the test. */
  public SullivanWoodallTest() {
    super(
        new Description(
            "sullivan-woodall",
            "phase1",
            "Phase I change point",
            "Finds a lasting change in the mean, the variances or the correlations, and says where"
                + " it began.",
            Provenance.DEFINED,
            "Sullivan and Woodall (2000), as in the R package dfphase1"),
        "ratio",
        Reference.LIMITS);
  }

  @Override
  double[] scan(double[][] rows, int[] splits, Settings settings) {
    int total = rows.length;
    int p = rows[0].length;
    double[] values = new double[total * p];
    for (int r = 0; r < total; r++) {
      System.arraycopy(rows[r], 0, values, r * p, p);
    }
    SplitRatio split = new SplitRatio(p, total);
    split.load(values, 0, p, total);
    double[] first = terms(total, split::term);
    split.load(values, (total - 1) * p, -p, total);
    double[] last = terms(total, split::term);
    double[] expected = terms(total, r -> r > p ? SplitRatio.expectedTerm(p, r) : Double.NaN);
    return Arrays.stream(splits)
        .mapToDouble(k -> ratio(first, last, k) / ratio(expected, expected, k))
        .toArray();
  }

  @Override
  public boolean permutes(Settings settings) {
    return Reference.permutes(settings);
  }

  private static double ratio(double[] first, double[] last, int k) {
    int total = first.length - 1;
    return first[total] - first[k] - last[total - k];
  }

  /** Returns the term of the first r rows at r, with NaN while they are singular. */
  private static double[] terms(int total, IntToDoubleFunction term) {
    return IntStream.rangeClosed(0, total).mapToDouble(term).toArray();
  }

  @Override
  public double extraWork(long rows, int p, Settings settings) {
    return 100.0 * rows * p;
  }
}
