package org.covarion.charts.shewhart.internal.likelihood;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * The one-sided likelihood ratio for Σ ≥ Σ0: T = n·Σ(d − 1 − ln d), over those eigenvalues d of the
 * whitened scatter divided by n that exceed 1.
 *
 * <p>Source: Yen and Shiau (2010), equation 2.3.
 */
@Component(service = ChartProvider.class)
public final class LrtIncreaseProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "lrt-increase",
        "shewhart",
        "Likelihood ratio for increases",
        "Signals when the spread has grown in any direction, as it does when a variance rises or"
            + " a correlation changes. Much quicker at that than the two-sided tests.",
        Provenance.PUBLISHED,
        "Yen and Shiau (2010), equation 2.3");
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION)
        .needing(Sizes.ABOVE_DIMENSION)
        .memoryless()
        .invariant(Invariance.AFFINE)
        .reading(Input.SCATTER)
        .preferred(50);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    return Blueprint.of(
        ChartComponent.upper("T"),
        memory -> (sample, out) -> out.put(0, statistic(sample.scatter().eigenvalues(), n)));
  }

  private static double statistic(double[] eigenvalues, int n) {
    double sum = 0;
    for (int k = 0; k < eigenvalues.length && eigenvalues[k] > n; k++) {
      double d = eigenvalues[k] / n;
      sum += d - 1 - Math.log(d);
    }
    return n * sum;
  }
}
