package org.covarion.charts.ewma.internal.covariance;

import java.util.Arrays;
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
import org.covarion.math.statistic.LargestNorm;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The larger of Σ(g − 1)² and max|g − 1| over the {@linkplain MovingSpectrum eigenvalues g of the
 * moving covariance}, each standardised by its simulated steady-state moments. The choice of those
 * two norms is inferred from the description.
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
          MovingSpectrum spectrum = new MovingSpectrum(memory, p, lambda);
          return (sample, norms) -> {
            Arrays.fill(norms, 0);
            for (double g : spectrum.add(sample)) {
              norms[0] += (g - 1) * (g - 1);
              norms[1] = Math.max(norms[1], Math.abs(g - 1));
            }
          };
        });
  }
}
