package org.covarion.charts.cusum.internal.vector;

import java.util.Arrays;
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
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.cusum.internal.Allowance;
import org.covarion.math.linear.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * MC1 = max(0, |Σ√n·ū| − km), where the sum is over the m samples since MC1 was last 0.
 *
 * <p>Source: Pignatiello and Runger (1990), as described by Chang and Shin, section 1. It agrees
 * with the R package MSQC.
 */
@Component(service = ChartProvider.class)
public final class Mc1CusumProvider extends AbstractChartProvider {
  private static final Parameter<Double> K = Allowance.of(0.5);

  /** Declares the chart. */
  public Mc1CusumProvider() {
    super(
        new Description(
            "mc1-cusum",
            "cusum",
            "MC1 CUSUM",
            "Adds up the mean vectors since the chart was last at zero. Quick for a small, lasting"
                + " shift of the mean.",
            Provenance.RECONSTRUCTED,
            "Pignatiello and Runger (1990), as described by Chang and Shin, section 1"),
        Traits.detecting(Change.MEAN).sizeFree().invariant(Invariance.AFFINE).reading(Input.MEAN),
        K);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double k = setup.get(K);
    return Blueprint.of(
        ChartComponent.upper("MC1"),
        memory -> {
          double[] sum = memory.array("sum", p);
          Cell count = memory.cell("count", 0);
          return (sample, out) -> {
            for (int i = 0; i < p; i++) {
              sum[i] += Math.sqrt(sample.size()) * sample.mean()[i];
            }
            count.set(count.get() + 1);
            double excess = Math.sqrt(Vectors.squaredLength(sum)) - k * count.get();
            if (excess <= 0) {
              Arrays.fill(sum, 0);
              count.set(0);
            }
            out.put(0, Math.max(0, excess));
          };
        });
  }
}
