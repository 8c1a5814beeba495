package org.covarion.charts.ewma.internal.covariance;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.linear.Eigenvalues;
import org.covarion.math.linear.Vectors;
import org.covarion.math.statistic.LargestNorm;
import org.covarion.math.statistic.MovingCovariance;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The larger of Σ(g − 1)² and max|g − 1| over the eigenvalues g of the {@link MovingCovariance},
 * each standardised by its simulated steady-state moments. The choice of those two norms is
 * inferred from the description.
 *
 * <p>Source: Fan et al. (2017), as described by Ebadi et al. (2021), section 4.
 */
@Component(service = ChartProvider.class)
public final class EigenEwmaProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public EigenEwmaProvider() {
    super(
        new Description(
            "eigen-ewma",
            "ewma",
            "Eigenvalues of the moving covariance",
            "How far the eigenvalues of a moving covariance matrix lie from 1, in all and at most."
                + " Good for a change of correlation; works with individuals.",
            Provenance.RECONSTRUCTED,
            "Fan et al. (2017), as described by Ebadi et al. (2021), section 4"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION)
            .invariant(Invariance.AFFINE)
            .reading(Input.MOMENTS),
        Weights.LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA);
    return LargestNorm.blueprint(
        setup,
        "largest norm",
        2,
        lambda,
        memory -> {
          MovingCovariance covariance = new MovingCovariance(memory, p, lambda);
          Eigenvalues solver = new Eigenvalues(p);
          double[] eigenvalues = new double[p];
          return (sample, norms) -> {
            solver.of(covariance.add(sample), eigenvalues);
            for (int k = 0; k < p; k++) {
              eigenvalues[k] = Math.max(0, eigenvalues[k]) - 1;
            }
            norms[0] = Vectors.squaredLength(eigenvalues);
            norms[1] = Vectors.largestMagnitude(eigenvalues);
          };
        });
  }
}
