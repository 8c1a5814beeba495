package org.covarion.charts.shewhart.internal.marginal;

import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.linear.Vectors;
import org.covarion.math.statistic.OrderStatistics;
import org.osgi.service.component.annotations.Component;

/**
 * An attribute chart. An item fails if any |z_k| is above the half-width w of a go/no-go gauge, and
 * a subgroup signals if more than c items fail. The statistic is the widest gauge at which that
 * would happen, so the limit is the w to build. On the shop floor it then needs only gauges and a
 * count.
 *
 * <p>A stand-in for the first of three bivariate charts of Machado, Ho and Costa (2018), which
 * Ebadi et al. (2021, section 3) name; it is not known to be theirs.
 */
@Component(service = ChartProvider.class)
public final class GaugeCountProvider extends AbstractChartProvider {
  private static final Parameter<Integer> ALLOWED =
      Parameter.derived(
          "c",
          "How many items may fail with no signal",
          new Domain.Whole(Range.atLeast(0)),
          "a quarter of n, rounded down");

  /** Declares the chart. */
  public GaugeCountProvider() {
    super(
        new Description(
            "gauge-count",
            "shewhart",
            "Gauge count",
            "Signals when more than c items fail a go/no-go gauge on some variable. Its limit is"
                + " the half-width of that gauge, in standard deviations. A stand-in, not the"
                + " authors' own chart.",
            Provenance.ADAPTED,
            "After Machado, Ho and Costa (2018), as named by Ebadi et al. (2021), section 3"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE).memoryless(),
        ALLOWED);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    int allowed = setup.get(ALLOWED, n / 4);
    if (allowed >= n) {
      throw setup.error(
          "c is " + allowed + ", so a subgroup of " + n + " could never signal",
          "choose a c below n");
    }
    return Blueprint.of(
        ChartComponent.upper("gauge half-width"),
        memory -> {
          double[] widths = new double[n];
          return (sample, out) -> {
            for (int row = 0; row < n; row++) {
              widths[row] = Vectors.largestMagnitude(sample.standardized(row));
            }
            OrderStatistics.sort(widths, n);
            out.put(0, widths[n - 1 - allowed]);
          };
        });
  }
}
