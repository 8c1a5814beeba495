package org.covarion.charts.sparse.internal.norm;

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
 * The larger of two standardised norms of Z − I, where Z is the {@link MovingCovariance}, from I.
 * Over the entries on and below the diagonal, T1 is the root of the sum of squares and T2 the
 * largest absolute value. Their steady-state moments are simulated. A row costs O(p²).
 *
 * <p>Source: Shen, Tsung and Zou (2014), as in Ebadi, Chenouri, Lin and Steiner (2021), equation
 * 22.
 */
@Component(service = ChartProvider.class)
public final class MaxNormProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public MaxNormProvider() {
    super(
        new Description(
            "maxnorm",
            "sparse",
            "MaxNorm",
            "Watches both the overall and the single largest departure of a moving covariance"
                + " matrix, so that it sees changes in many entries or in one. It has no penalty to"
                + " choose, and copes with hundreds of variables.",
            Provenance.DEFINED,
            "Shen et al. (2014), as in Ebadi et al. (2021), equation 22"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION)
            .invariant(Invariance.TRIANGULAR)
            .reading(Input.MOMENTS)
            .preferred(15),
        Weights.LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA);
    return LargestNorm.blueprint(
        setup,
        "MaxNorm",
        2,
        lambda,
        memory -> {
          MovingCovariance covariance = new MovingCovariance(memory, p, lambda);
          return (sample, norms) -> measure(covariance.add(sample), p, norms);
        });
  }

  private static void measure(double[] z, int p, double[] norms) {
    double squares = 0;
    double largest = 0;
    for (int i = 0; i < p; i++) {
      double excess = z[i * p + i] - 1;
      squares += excess * excess;
      largest = Math.max(largest, excess * excess);
      for (int at = i * p; at < i * p + i; at++) {
        double square = z[at] * z[at];
        squares += square;
        if (square > largest) {
          largest = square;
        }
      }
    }
    norms[0] = Math.sqrt(squares);
    norms[1] = Math.sqrt(largest);
  }
}
