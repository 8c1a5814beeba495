package org.covarion.charts.cusum.internal.scalar;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * The CUSUM of Hotelling's V = tr(Σ0⁻¹A), which in control is χ² on (n − 1)p degrees of freedom. A
 * subgroup of another size enters as the V of the planned size that has the same tail probability,
 * so the false-alarm rate is kept exactly.
 *
 * <p>Source: Chang and Shin, equation 4.1.
 */
@Component(service = ChartProvider.class)
public final class TraceCusumProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public TraceCusumProvider() {
    super(
        new Description(
            "trace-cusum",
            "cusum",
            "CUSUM of Hotelling's V",
            "Accumulates the total whitened scatter of each subgroup. Good for a small, lasting"
                + " rise in the variances.",
            Provenance.PUBLISHED,
            "Chang and Shin, equation 4.1"),
        Traits.detecting(Change.SPREAD_INCREASE)
            .needing(Sizes.atLeast(2))
            .sizeFree()
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER)
            .preferred(20),
        Cusum.K,
        Cusum.HEAD_START);
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "the R package spc 0.6.7", "trace-cusum:k=13", 3, 5, 32.90707, 200, 0.01));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    double freedom = (n - 1.0) * setup.dimension();
    Law law = Laws.chiSquared(freedom);
    double k = Cusum.reference(setup, freedom, Math.sqrt(2 * freedom));
    double headStart = setup.get(Cusum.HEAD_START);
    return Blueprint.of(
        ChartComponent.upper("CUSUM of V").withCurve(new CusumCurve(law, k, headStart)),
        memory -> {
          Cusum cusum = new Cusum(memory, k, headStart);
          return (sample, out) -> {
            double v = sample.scatter().trace();
            if (sample.size() != n) {
              v =
                  Laws.equivalent(
                      v, Laws.chiSquared((sample.size() - 1.0) * sample.dimension()), law);
            }
            out.put(0, cusum.add(v));
          };
        });
  }
}
