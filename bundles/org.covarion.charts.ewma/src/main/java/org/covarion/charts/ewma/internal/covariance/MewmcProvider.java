package org.covarion.charts.ewma.internal.covariance;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The multivariate exponentially weighted moving covariance. From Z = I, Z = λuu′ + (1 − λ)Z, and
 * the statistic is tr Z − ln det Z − p. A subgroup enters as its mean uu′. One that is smaller than
 * planned gets that part of λ, so that no row weighs more than usual and the false alarms do not
 * grow. A row costs O(p²).
 *
 * <p>Source: Hawkins and Maboudou-Tchao (2008), as in Ebadi, Chenouri, Lin and Steiner (2021),
 * equations 19 and 20.
 */
@Component(service = ChartProvider.class)
public final class MewmcProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public MewmcProvider() {
    super(
        new Description(
            "mewmc",
            "ewma",
            "MEWMC",
            "The likelihood ratio of an exponentially weighted covariance matrix. Sees every kind"
                + " of change in covariance, with individuals too; a shift of the mean also sets it"
                + " off.",
            Provenance.DEFINED,
            "Hawkins and Maboudou-Tchao (2008), as in Ebadi et al. (2021), equations 19 and 20"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .invariant(Invariance.AFFINE)
            // Its moving covariance rests on about 19 rows, which are too few for many variables.
            .preferred(situation -> situation.dimension() <= 10 ? 70 : 5),
        Weights.LAMBDA_BELOW_ONE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int planned = setup.size();
    double lambda = setup.get(Weights.LAMBDA_BELOW_ONE);
    return Blueprint.of(
        ChartComponent.upper("deviance"),
        memory -> {
          FactoredCovariance z = new FactoredCovariance(memory, p);
          return (sample, out) -> {
            int n = sample.size();
            double weight = n < planned ? lambda * n / planned : lambda;
            for (int row = 0; row < n; row++) {
              z.addRow(row, n, weight, sample.whitened(row));
            }
            out.put(0, z.deviance());
          };
        });
  }
}
