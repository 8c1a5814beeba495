package org.covarion.charts.cusum.internal.vector;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.cusum.internal.Allowance;
import org.covarion.math.linear.Correlations;
import org.osgi.service.component.annotations.Component;

/**
 * For each variable k, η_k is the whitened residual of the others on it, times the sign of z_k. In
 * control it is N(0, I) in p − 1 dimensions, and a change in that regression moves its mean. The
 * statistic is the longest of the p {@linkplain CrosierSum vector sums} of them. A subgroup enters
 * as its sum over √n.
 *
 * <p>With a_k the unit vector for which z_k = a_k′u, the residual is u − z_k·a_k up to a rotation,
 * so a row is O(p²). For autocorrelated data, use it on the residuals of a prefilter, as Bodnar and
 * Schmid (2017) do.
 *
 * <p>Source: Bodnar, Bodnar and Okhrin (2009), as described by Ebadi et al. (2021), section 7.
 */
@Component(service = ChartProvider.class)
public final class SingularWishartProvider extends AbstractChartProvider {
  private static final Parameter<Double> K = Allowance.of(0.5);

  /** Declares the chart. */
  public SingularWishartProvider() {
    super(
        new Description(
            "singular-wishart-cusum",
            "cusum",
            "Singular Wishart CUSUM",
            "Accumulates how the other variables lean on each one, so that a change of correlation"
                + " becomes a shift of a mean. Works with individuals.",
            Provenance.RECONSTRUCTED,
            "Bodnar, Bodnar and Okhrin (2009), as described by Ebadi et al. (2021), section 7"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION).needingVariables(2),
        K);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double allowance = setup.get(K);
    double[][] axes =
        new CholeskyDecomposition(
                MatrixUtils.createRealMatrix(Correlations.of(setup.baseline())), 1e-9, 0)
            .getL()
            .getData();
    return Blueprint.of(
        ChartComponent.upper("largest CUSUM"),
        memory -> {
          CrosierSum[] sums = new CrosierSum[p];
          Arrays.setAll(
              sums, k -> new CrosierSum(memory.part("variable " + (k + 1)), p, allowance));
          double[] eta = new double[p];
          return (sample, out) -> {
            double largest = 0;
            for (int k = 0; k < p; k++) {
              signedResiduals(sample, k, axes[k], eta);
              largest = Math.max(largest, sums[k].add(1 / Math.sqrt(sample.size()), eta));
            }
            out.put(0, largest);
          };
        });
  }

  private static void signedResiduals(Sample sample, int k, double[] axis, double[] sum) {
    Arrays.fill(sum, 0);
    for (int row = 0; row < sample.size(); row++) {
      double z = sample.standardized(row)[k];
      double sign = Math.signum(z);
      double[] u = sample.whitened(row);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += sign * (u[i] - z * axis[i]);
      }
    }
  }
}
