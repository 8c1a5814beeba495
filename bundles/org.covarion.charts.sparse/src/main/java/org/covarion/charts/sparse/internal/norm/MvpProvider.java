package org.covarion.charts.sparse.internal.norm;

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
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * Ledoit and Wolf's test of identity, on a moving covariance about a tracked mean. From m = 0 and V
 * = I,
 *
 * <pre>
 * m = ωū + (1 − ω)m,   V = (λ/n) Σ(u − m)(u − m)′ + (1 − λ)V,
 * W = tr (V − I)²/p − (p/ν)(tr V/p)² + p/ν,   ν = n(2 − λ)/λ,
 * </pre>
 *
 * where ν has the planned n. A row costs O(p²). The tracked mean takes up part of each row, so in
 * control V settles below I: at 0.71 I for individuals with ω = 0.2. A small rise in a variance
 * first brings V nearer to I, and so is seen late; ω = 0 avoids that where the mean is steady.
 *
 * <p>Source: Li and Tsung (2019), from the description in Ebadi, Chenouri, Lin and Steiner (2021),
 * section 4, which does not give ν.
 */
@Component(service = ChartProvider.class)
public final class MvpProvider extends AbstractChartProvider {
  private static final Parameter<Double> OMEGA =
      Parameter.real(
          "omega",
          "Weight of the newest sample in the tracked mean; 0 keeps the baseline's mean",
          new Range(0, true, 1, false),
          0.2);

  /** Declares the chart. */
  public MvpProvider() {
    super(
        new Description(
            "mvp",
            "sparse",
            "MVP",
            "Tests a moving covariance matrix against the baseline in a way that holds for far more"
                + " variables than rows. It follows the mean, so that a drift disturbs it little.",
            Provenance.RECONSTRUCTED,
            "Li and Tsung (2019), as described in Ebadi et al. (2021), section 4"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION)
            .invariant(Invariance.AFFINE)
            .reading(Input.MOMENTS),
        Weights.LAMBDA,
        OMEGA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA);
    double omega = setup.get(OMEGA);
    double crowding = p / Weights.effectiveRows(lambda, setup.size());
    return Blueprint.of(
        ChartComponent.upper("W"),
        memory -> {
          CentredCovariance v = new CentredCovariance(memory, p, lambda, omega);
          return (sample, out) -> {
            v.add(sample);
            double variance = v.trace() / p;
            out.put(0, v.squaredDeparture() / p + crowding * (1 - variance * variance));
          };
        });
  }
}
