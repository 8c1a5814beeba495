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
import org.covarion.math.statistic.MovingCovariance;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The larger of two standardised distances of the {@link MovingCovariance} Z from I: D1 = Σ(Z_kk −
 * 1)², and D2, the sum of the squares above the diagonal. Their steady-state moments are simulated.
 * The source starts Z at the first uu′, which a constant limit takes for a change; here it starts
 * at I.
 *
 * <p>Source: Yeh, Huwang and Wu (2005), as in Yeh, Lin and McGrath (2006), equations 18 to 21.
 */
@Component(service = ChartProvider.class)
public final class MaxMewmvProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public MaxMewmvProvider() {
    super(
        new Description(
            "max-mewmv",
            "ewma",
            "MaxMEWMV",
            "Watches the variances and the covariances of a moving covariance matrix apart, and"
                + " plots whichever has strayed more. Works with individuals.",
            Provenance.DEFINED,
            "Yeh, Huwang and Wu (2005), as in Yeh, Lin and McGrath (2006), section 12"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION)
            .needingVariables(2)
            .invariant(Invariance.TRIANGULAR)
            .reading(Input.MOMENTS),
        Weights.LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA);
    return LargestNorm.blueprint(
        setup,
        "MaxD",
        2,
        lambda,
        memory -> {
          MovingCovariance covariance = new MovingCovariance(memory, p, lambda);
          return (sample, distances) -> {
            double[] z = covariance.add(sample);
            Arrays.fill(distances, 0);
            for (int i = 0; i < p; i++) {
              distances[0] += (z[i * p + i] - 1) * (z[i * p + i] - 1);
              for (int j = 0; j < i; j++) {
                distances[1] += z[i * p + j] * z[i * p + j];
              }
            }
          };
        });
  }
}
