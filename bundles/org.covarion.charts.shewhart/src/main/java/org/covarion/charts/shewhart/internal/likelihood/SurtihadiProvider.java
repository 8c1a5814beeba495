package org.covarion.charts.shewhart.internal.likelihood;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.StructuredShifts;
import org.osgi.service.component.annotations.Component;

/**
 * The largest log likelihood ratio of a subgroup for one of three {@linkplain StructuredShifts
 * structured shifts}.
 *
 * <p>Source: Surtihadi, Raghavachari and Runger (2004), as described by Ebadi et al. (2021),
 * section 3.
 */
@Component(service = ChartProvider.class)
public final class SurtihadiProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public SurtihadiProvider() {
    super(
        new Description(
            "surtihadi",
            "shewhart",
            "Structured shifts",
            "The likelihood ratio for a rise in one standard deviation, or in all of them, with the"
                + " correlations unchanged. Quick when that is what happens.",
            Provenance.RECONSTRUCTED,
            "Surtihadi et al. (2004), as described by Ebadi et al. (2021), section 3"),
        Traits.detecting(Change.SPREAD_INCREASE).memoryless(),
        StructuredShifts.CASE,
        StructuredShifts.FACTOR);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    StructuredShifts shifts = new StructuredShifts(setup);
    return Blueprint.of(
        ChartComponent.upper("log ratio"),
        memory -> {
          double[] sums = new double[shifts.width()];
          return (sample, out) -> {
            shifts.sum(sample, sums, 0);
            out.put(0, shifts.largest(sums));
          };
        });
  }
}
