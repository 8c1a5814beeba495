package org.covarion.charts.sparse.internal.ridge;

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
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Correlations;
import org.osgi.service.component.annotations.Component;

/**
 * The likelihood ratio with a ridge penalty. With z the standardised rows, S = (1/n)Σzz′ and Ω0 the
 * inverse of the in-control correlations, Ω minimises tr ΩS − ln det Ω + (ρ/2)‖Ω − Ω0‖², in the
 * Frobenius norm. The statistic is tr Ω0S − ln det Ω0 − tr ΩS + ln det Ω, which is never negative.
 * The limits depend on the correlations. A subgroup costs O(p³).
 *
 * <p>Source: Kim et al. (2019), from the description in Ebadi, Chenouri, Lin and Steiner (2021),
 * section 4, with the ridge estimate of van Wieringen and Peeters. The variables are standardised
 * here, so that the penalty has no units.
 */
@Component(service = ChartProvider.class)
public final class RidgePlrProvider extends AbstractChartProvider {
  private static final Parameter<Double> PENALTY =
      Parameter.real(
          "penalty",
          "How strongly the estimate is pulled towards the baseline; a smaller one suits larger"
              + " subgroups",
          Range.closed(1e-6, 1e6),
          10);

  /** Declares the chart. */
  public RidgePlrProvider() {
    super(
        new Description(
            "ridge-plr",
            "sparse",
            "Ridge likelihood ratio",
            "Judges each subgroup by a covariance estimate that is pulled towards the baseline."
                + " Works with any subgroup size, and does not assume that few entries change; a"
                + " shift of the mean also sets it off.",
            Provenance.RECONSTRUCTED,
            "Kim et al. (2019), as described in Ebadi et al. (2021), section 4"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION)
            .memoryless()
            .reading(Input.MOMENTS),
        PENALTY);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double penalty = setup.get(PENALTY);
    double[][] inverse = Correlations.inverse(setup.baseline());
    double[] target = new double[p * p];
    Arrays.setAll(target, at -> (inverse[at / p][at % p] + inverse[at % p][at / p]) / 2);
    double[] factor = new double[p * p];
    Cholesky.factor(target, p, factor);
    double logDeterminant = Cholesky.logDeterminant(factor, p);
    return Blueprint.of(
        ChartComponent.upper("PLR"),
        memory -> {
          RidgeRatio ratio = new RidgeRatio(p, penalty, target, logDeterminant);
          double[] s = new double[p * p];
          return (sample, out) -> {
            aboutTarget(sample, s);
            out.put(0, ratio.of(s));
          };
        });
  }

  /** Sets S = (1/n)Σzz′ from the sample's moments. */
  private static void aboutTarget(Sample sample, double[] s) {
    int p = sample.dimension();
    double share = 1.0 / sample.size();
    double[] mean = sample.standardizedMean();
    double[] scatter = sample.standardizedScatter().matrix();
    for (int i = 0; i < p; i++) {
      for (int j = 0; j < p; j++) {
        s[i * p + j] = share * scatter[i * p + j] + mean[i] * mean[j];
      }
    }
  }
}
