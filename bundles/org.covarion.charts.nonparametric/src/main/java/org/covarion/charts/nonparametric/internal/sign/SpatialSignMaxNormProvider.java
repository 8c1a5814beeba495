package org.covarion.charts.nonparametric.internal.sign;

import java.util.List;
import java.util.Optional;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.LawFamily;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.nonparametric.internal.ReferenceRows;
import org.covarion.math.linear.Whitening;
import org.covarion.math.statistic.MedianAndShape;
import org.covarion.math.statistic.Moments;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * SMaxNorm: the larger of two {@linkplain SignNorms norms of the moving covariance of spatial
 * signs}, each standardised by its steady-state moments. A step is O(np²).
 *
 * <p>Directions are measured from the {@linkplain MedianAndShape median and shape} of the Phase I
 * rows, or from μ0 and Σ0 where there are none. For any elliptical law they are uniform about the
 * true ones. The error of a fitted median depends a little on the law, which shows after a short
 * Phase I.
 *
 * <p>Source: Liang et al. (2019), as in Ebadi et al. (2021), section 6.2 and equation 22. Their
 * transformation is upper triangular, which amounts to taking the variables in reverse order.
 */
@Component(service = ChartProvider.class)
public final class SpatialSignMaxNormProvider extends AbstractChartProvider {
  private static final int NORMS = 2;

  /** Declares the chart. */
  public SpatialSignMaxNormProvider() {
    super(
        new Description(
            "spatial-sign-maxnorm",
            "nonparametric",
            "SMaxNorm",
            "Watches the directions of the rows from their centre, so heavy tails do not disturb"
                + " it. It sees a change of correlation or of some variances, but not of all"
                + " variances alike. If the baseline has no Phase I rows, it uses its mean and"
                + " covariance.",
            Provenance.DEFINED,
            "Liang et al. (2019), as in Ebadi et al. (2021), section 6.2"),
        Traits.detecting(Change.CORRELATION)
            .needingVariables(2)
            .needingRows()
            .keepingRateUnder(LawFamily.ELLIPTICAL)
            .invariant(Invariance.TRIANGULAR),
        Weights.LAMBDA_BELOW_ONE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double lambda = setup.get(Weights.LAMBDA_BELOW_ONE);
    SignNorms.Frame standard = SignNorms.Frame.standard(setup.dimension());
    SignNorms.Frame frame = fitted(setup).orElse(standard);
    List<Moments> moments =
        Moments.simulated(
            setup, setup.size(), NORMS, lambda, memory -> new SignNorms(memory, lambda, standard));
    return Blueprint.of(
        ChartComponent.upper("SMaxNorm"),
        memory -> {
          SignNorms norms = new SignNorms(memory, lambda, frame);
          double[] values = new double[NORMS];
          return (sample, out) -> {
            norms.compute(sample, values);
            out.put(
                0,
                Math.max(
                    moments.get(0).standardize(values[0]), moments.get(1).standardize(values[1])));
          };
        });
  }

  private static Optional<SignNorms.Frame> fitted(Setup setup) {
    double[][] rows = ReferenceRows.kept(setup.baseline());
    int p = setup.dimension();
    if (rows.length == 0) {
      return Optional.empty();
    }
    if (rows.length <= p + 1) {
      throw setup.error("Phase I has " + rows.length + " rows", "give it at least " + (p + 2));
    }
    Whitening whitening = new Whitening(setup.baseline());
    double[][] whitened = new double[rows.length][p];
    for (int i = 0; i < rows.length; i++) {
      whitening.standardize(rows[i], whitened[i]);
      whitening.decorrelate(whitened[i], whitened[i]);
    }
    MedianAndShape fit =
        MedianAndShape.fit(whitened)
            .orElseThrow(
                () ->
                    setup.error(
                        "too many Phase I rows are tied, or lie in one plane, for them to have a"
                            + " shape",
                        "use a finer gauge, or choose sign-ewma"));
    return Optional.of(new SignNorms.Frame(fit.median(), fit.shapeFactor()));
  }
}
