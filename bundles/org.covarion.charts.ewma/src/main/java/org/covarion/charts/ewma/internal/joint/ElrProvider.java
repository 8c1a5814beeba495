package org.covarion.charts.ewma.internal.joint;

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
import org.covarion.charts.ewma.internal.covariance.FactoredCovariance;
import org.covarion.charts.ewma.internal.mean.MovingMean;
import org.covarion.math.linear.Vectors;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * ELR = n(tr V − ln det V − p + m′m). From m = 0, m = λū + (1 − λ)m; from V = I, V takes in the
 * mean of (u − m)(u − m)′ about that new m, with the same weight. A row costs O(p²).
 *
 * <p>Source: Zhang, Li and Wang (2010), as described by Ebadi et al. (2021), section 5.
 */
@Component(service = ChartProvider.class)
public final class ElrProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public ElrProvider() {
    super(
        new Description(
            "elr",
            "ewma",
            "ELR",
            "One likelihood ratio for a moving mean and a moving covariance: a single plot for"
                + " every kind of change, with individuals too.",
            Provenance.RECONSTRUCTED,
            "Zhang, Li and Wang (2010), as described by Ebadi et al. (2021), section 5"),
        Traits.detecting(
                Change.MEAN, Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .invariant(Invariance.AFFINE),
        Weights.LAMBDA_BELOW_ONE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int n = setup.size();
    double lambda = setup.get(Weights.LAMBDA_BELOW_ONE);
    return Blueprint.of(
        ChartComponent.upper("ELR"),
        memory -> {
          MovingMean mean = new MovingMean(memory, p, lambda, false);
          FactoredCovariance covariance = new FactoredCovariance(memory, p);
          double[] deviation = new double[p];
          return (sample, out) -> {
            mean.add(1, sample.mean());
            for (int row = 0; row < sample.size(); row++) {
              for (int k = 0; k < p; k++) {
                deviation[k] = sample.whitened(row)[k] - mean.values()[k];
              }
              covariance.addRow(row, sample.size(), lambda, deviation);
            }
            out.put(0, n * (covariance.deviance() + Vectors.squaredLength(mean.values())));
          };
        });
  }
}
