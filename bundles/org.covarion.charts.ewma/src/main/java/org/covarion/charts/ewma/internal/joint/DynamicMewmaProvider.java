package org.covarion.charts.ewma.internal.joint;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.ewma.internal.covariance.FactoredCovariance;
import org.covarion.charts.ewma.internal.mean.MovingMean;
import org.covarion.math.statistic.Weights;
import org.covarion.math.statistic.Window;
import org.osgi.service.component.annotations.Component;

/**
 * Two charts that tell a shift of the mean from one of the covariance. Once there are w earlier
 * individuals, d = √(w/(w + 1))·(u − their mean) is N(0, I) whatever the mean is, and V = λdd′ + (1
 * − λ)V from I. The covariance chart is tr V. The mean chart is the MEWMA with the V of the sample
 * before in place of I.
 *
 * <p>A stand-in, built on the outline that Ebadi et al. (2021, section 5) give of the charts of
 * Zhang and Chang (2008).
 */
@Component(service = ChartProvider.class)
public final class DynamicMewmaProvider extends AbstractChartProvider {
  private static final Parameter<Integer> WINDOW =
      Parameter.whole(
          "window", "How many earlier rows give the current mean", Range.closed(1, 1000), 5);

  /** Declares the chart. */
  public DynamicMewmaProvider() {
    super(
        new Description(
            "dynamic-mewma",
            "ewma",
            "Dynamic MEWMA",
            "A mean chart that allows for the current covariance, beside a covariance chart that"
                + " allows for the current mean, so that each signals for its own cause. A"
                + " stand-in, not the authors' own charts.",
            Provenance.ADAPTED,
            "After Zhang and Chang (2008), as described by Ebadi et al. (2021), section 5"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.INDIVIDUALS)
            .invariant(Invariance.AFFINE),
        Weights.LAMBDA_BELOW_ONE,
        WINDOW);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int w = setup.get(WINDOW);
    double lambda = setup.get(Weights.LAMBDA_BELOW_ONE);
    return Blueprint.of(
        List.of(ChartComponent.upper("mean"), ChartComponent.twoSided("trace")),
        memory -> {
          MovingMean mean = new MovingMean(memory, p, lambda, false);
          FactoredCovariance covariance = new FactoredCovariance(memory, p);
          Window earlier = new Window(memory, "rows", p, w);
          double[] deviation = new double[p];
          return (sample, out) -> {
            double[] u = sample.whitened(0);
            mean.add(sample);
            out.put(0, (2 - lambda) / lambda * covariance.squaredDistance(mean.values()));
            if (earlier.count() == w) {
              deviate(u, earlier.values(), w, deviation);
              covariance.addRow(0, 1, lambda, deviation);
              out.put(1, covariance.trace());
            }
            int at = earlier.append();
            System.arraycopy(u, 0, earlier.values(), at, p);
          };
        });
  }

  private static void deviate(double[] u, double[] earlier, int w, double[] deviation) {
    for (int k = 0; k < u.length; k++) {
      double sum = 0;
      for (int row = 0; row < w; row++) {
        sum += earlier[row * u.length + k];
      }
      deviation[k] = Math.sqrt(w / (w + 1.0)) * (u[k] - sum / w);
    }
  }
}
