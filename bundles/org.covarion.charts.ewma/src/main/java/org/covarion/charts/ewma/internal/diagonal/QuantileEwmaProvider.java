package org.covarion.charts.ewma.internal.diagonal;

import java.util.Arrays;
import java.util.stream.IntStream;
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
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The squared distance of the sorted {@linkplain MovingVariances moving variances} from the
 * quantiles of χ²/ν at (k − ½)/p, where ν = n(2 − λ)/λ.
 *
 * <p>A stand-in for the chart of Hwang (2017), of which Ebadi et al. (2021, section 4) give only
 * the name and the aim.
 */
@Component(service = ChartProvider.class)
public final class QuantileEwmaProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public QuantileEwmaProvider() {
    super(
        new Description(
            "quantile-ewma",
            "ewma",
            "Quantiles of the moving variances",
            "Compares the sorted moving variances with the spread that chance alone gives them. A"
                + " stand-in, not the author's own chart.",
            Provenance.ADAPTED,
            "After Hwang (2017), as named by Ebadi et al. (2021), section 4"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .invariant(Invariance.TRIANGULAR),
        Weights.LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA);
    double nu = setup.size() * (2 - lambda) / lambda;
    double[] quantiles =
        IntStream.range(0, p)
            .mapToDouble(k -> Laws.chiSquared(nu).lowerQuantile((k + 0.5) / p) / nu)
            .toArray();
    return Blueprint.of(
        ChartComponent.upper("distance"),
        memory -> {
          MovingVariances variances = new MovingVariances(memory, p, lambda, 0);
          double[] sorted = new double[p];
          return (sample, out) -> {
            System.arraycopy(variances.add(sample), 0, sorted, 0, p);
            Arrays.sort(sorted);
            for (int k = 0; k < p; k++) {
              sorted[k] -= quantiles[k];
            }
            out.put(0, Vectors.squaredLength(sorted));
          };
        });
  }
}
