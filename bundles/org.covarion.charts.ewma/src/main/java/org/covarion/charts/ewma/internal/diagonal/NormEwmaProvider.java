package org.covarion.charts.ewma.internal.diagonal;

import org.covarion.api.Description;
import org.covarion.api.Parameter;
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
 * A distance of the {@linkplain MovingVariances moving variances} from their in-control mean, over
 * the differences d: Σ|d|, Σd², or (Σ√|d|)². The sources start at the first squares, which needs
 * limits that move; here they start at 1.
 *
 * <p>Sources: Memar and Niaki (2009, 2011) and Ning and Li (2020), as described by Ebadi et al.
 * (2021), section 4.
 */
@Component(service = ChartProvider.class)
public final class NormEwmaProvider extends AbstractChartProvider {
  private static final Parameter<Norm> NORM =
      Parameter.choice(
          "norm", "The distance: l2 suits one large change, and l-half many small ones", Norm.L2);
  private static final Parameter<Centre> MEAN =
      Parameter.choice(
          "mean",
          "Squares about the target, or about a mean that follows the process",
          Centre.KNOWN);

  private enum Norm {
    L1,
    L2,
    L_HALF
  }

  private enum Centre {
    KNOWN,
    TRACKED
  }

  /** Declares the chart. */
  public NormEwmaProvider() {
    super(
        new Description(
            "norm-ewma",
            "ewma",
            "Distance of the moving variances",
            "How far the moving variances lie from their usual values, one by one, so that a rise"
                + " in one and a fall in another do not cancel.",
            Provenance.RECONSTRUCTED,
            "Memar and Niaki (2009, 2011) and Ning and Li (2020), as described by Ebadi et al."
                + " (2021), section 4"),
        Traits.detecting(Change.SPREAD_INCREASE).invariant(Invariance.TRIANGULAR),
        NORM,
        MEAN,
        Weights.LAMBDA,
        Weights.OMEGA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    Norm norm = setup.get(NORM);
    double lambda = setup.get(Weights.LAMBDA);
    double omega = setup.get(MEAN) == Centre.TRACKED ? setup.get(Weights.OMEGA) : 0;
    return Blueprint.of(
        ChartComponent.upper("distance"),
        memory -> {
          MovingVariances variances = new MovingVariances(memory, p, lambda, omega);
          return (sample, out) -> {
            double sum = 0;
            for (double variance : variances.add(sample)) {
              double d = Math.abs(variance - variances.expected());
              sum +=
                  switch (norm) {
                    case L1 -> d;
                    case L2 -> d * d;
                    case L_HALF -> Math.sqrt(d);
                  };
            }
            out.put(0, norm == Norm.L_HALF ? sum * sum : sum);
          };
        });
  }
}
