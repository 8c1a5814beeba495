package org.covarion.charts.cusum.internal.vector;

import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.cusum.internal.Allowance;
import org.osgi.service.component.annotations.Component;

/**
 * The length of {@linkplain CrosierSum Crosier's vector sum} of √n·ū.
 *
 * <p>Source: Crosier (1988), as described by Chang and Shin, section 1. It agrees with the R
 * package MSQC.
 */
@Component(service = ChartProvider.class)
public final class CrosierCusumProvider extends AbstractChartProvider {
  private static final Parameter<Double> K = Allowance.of(0.5);

  /** Declares the chart. */
  public CrosierCusumProvider() {
    super(
        new Description(
            "crosier-cusum",
            "cusum",
            "Crosier's CUSUM",
            "Accumulates the mean vector, shrinking it a little at each sample. Quick for a small,"
                + " lasting shift of the mean in any direction.",
            Provenance.RECONSTRUCTED,
            "Crosier (1988), as described by Chang and Shin, section 1"),
        Traits.detecting(Change.MEAN).sizeFree().invariant(Invariance.AFFINE).reading(Input.MEAN),
        K);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double k = setup.get(K);
    return Blueprint.of(
        ChartComponent.upper("CUSUM"),
        memory -> {
          CrosierSum sum = new CrosierSum(memory, p, k);
          return (sample, out) -> out.put(0, sum.add(Math.sqrt(sample.size()), sample.mean()));
        });
  }
}
