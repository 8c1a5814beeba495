package org.covarion.charts.shewhart.internal.likelihood;

import java.util.List;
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
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * Both {@linkplain OneSidedRatios one-sided likelihood ratios}, each with a limit of its own.
 *
 * <p>Source: Yen, Shiau and Yeh (2012), as described by Ebadi et al. (2021), section 3.
 */
@Component(service = ChartProvider.class)
public final class LrtCombinedProvider extends AbstractChartProvider {
  private static final Parameter<Double> SHARE =
      Parameter.real(
          "share",
          "The part of the false alarms that is spent on increases",
          Range.closed(0.01, 0.99),
          0.75);

  /** Declares the chart. */
  public LrtCombinedProvider() {
    super(
        new Description(
            "lrt-combined",
            "shewhart",
            "Likelihood ratios for both sides",
            "One plot for a rise in spread in any direction and one for a fall. Nearly as quick for"
                + " a rise as the one-sided chart, and it says which it was.",
            Provenance.RECONSTRUCTED,
            "Yen, Shiau and Yeh (2012), as described by Ebadi et al. (2021), section 3"),
        OneSidedRatios.traits(
                Traits.detecting(
                    Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION))
            .preferred(60),
        SHARE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double share = setup.get(SHARE);
    return Blueprint.of(
        List.of(
            ChartComponent.upper("increase").withShare(share),
            ChartComponent.upper("decrease").withShare(1 - share)),
        memory ->
            (sample, out) -> {
              out.put(0, OneSidedRatios.increase(sample));
              out.put(1, OneSidedRatios.decrease(sample));
            });
  }
}
