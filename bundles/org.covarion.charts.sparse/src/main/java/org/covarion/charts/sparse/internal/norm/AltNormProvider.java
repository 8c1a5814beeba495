package org.covarion.charts.sparse.internal.norm;

import java.util.Arrays;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Vectors;
import org.covarion.math.statistic.AdaptiveThreshold;
import org.osgi.service.component.annotations.Component;

/**
 * The squared norm of a subgroup's departure from the baseline, once {@link AdaptiveThreshold} has
 * removed the entries that are noise. With z the standardised rows and R the in-control
 * correlations, the departure is (1/n)Σzz′ − R. Nothing is whitened, so a change in one entry stays
 * in one entry, and the limits depend on R. A subgroup costs O(np²).
 *
 * <p>The statistic is 0 when no entry passes its threshold, which is often. A large δ can make that
 * so common that a short ARL0 is out of reach.
 *
 * <p>Source: Abdella et al. (2019), from the description in Ebadi, Chenouri, Lin and Steiner
 * (2021), section 4, which does not name the norm. The variables are standardised here, so that
 * units do not matter.
 */
@Component(service = ChartProvider.class)
public final class AltNormProvider extends AbstractChartProvider {
  private static final Parameter<Double> DELTA =
      Parameter.real(
          "delta",
          "The threshold, in standard errors times the root of ln p",
          Range.atLeast(0),
          AdaptiveThreshold.USUAL_DELTA);
  private static final Parameter<Double> ETA =
      Parameter.real(
          "eta",
          "How soon an entry above the threshold keeps its full size",
          Range.atLeast(1),
          AdaptiveThreshold.USUAL_ETA);

  /** Declares the chart. */
  public AltNormProvider() {
    super(
        new Description(
            "alt-norm",
            "sparse",
            "ALT-norm",
            "Adds up only those changes in a subgroup's variances and covariances that stand out"
                + " from their own noise. Works on the variables as measured, and with fewer rows"
                + " than variables; it gains most from large subgroups.",
            Provenance.RECONSTRUCTED,
            "Abdella et al. (2019), as described in Ebadi et al. (2021), section 4"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION)
            .needing(Sizes.atLeast(3))
            .memoryless(),
        DELTA,
        ETA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int n = setup.size();
    double delta = setup.get(DELTA);
    double eta = setup.get(ETA);
    Baseline baseline = setup.baseline();
    double[] target = new double[p * p];
    Arrays.setAll(target, at -> baseline.correlation(at / p, at % p));
    return Blueprint.of(
        ChartComponent.upper("squared norm"),
        memory -> {
          AdaptiveThreshold threshold = new AdaptiveThreshold(p, delta, eta);
          double[][] rows = new double[n][p];
          double[] departure = new double[p * p];
          return (sample, out) -> {
            for (int j = 0; j < n; j++) {
              System.arraycopy(sample.standardized(j), 0, rows[j], 0, p);
            }
            threshold.apply(rows, n, target, departure);
            out.put(0, Vectors.squaredLength(departure));
          };
        });
  }
}
