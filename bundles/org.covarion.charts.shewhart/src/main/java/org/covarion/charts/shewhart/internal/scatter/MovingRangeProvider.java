package org.covarion.charts.shewhart.internal.scatter;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.shewhart.internal.Textbooks;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.MovingRange;
import org.osgi.service.component.annotations.Component;

/**
 * M = (x_t − x_(t−1))′Σ0⁻¹(x_t − x_(t−1))/2, from the second individual on. Each M is χ² on p
 * degrees of freedom, which gives the textbook limits, but neighbours are not independent.
 *
 * <p>Source: Khoo and Quah (2003), as in Yeh, Lin and McGrath (2006), equation 7.
 */
@Component(service = ChartProvider.class)
public final class MovingRangeProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public MovingRangeProvider() {
    super(
        new Description(
            "moving-range",
            "shewhart",
            "Moving range",
            "The squared distance between successive individuals. A step in the mean disturbs only"
                + " one point.",
            Provenance.DEFINED,
            "Khoo and Quah (2003), as in Yeh, Lin and McGrath (2006), section 6"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.INDIVIDUALS)
            .invariant(Invariance.AFFINE));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    return Blueprint.of(
            ChartComponent.twoSided("M"),
            memory -> {
              MovingRange range = new MovingRange(memory, p);
              return (sample, out) -> {
                double m = range.next(sample);
                if (!Double.isNaN(m)) {
                  out.put(0, m);
                }
              };
            })
        .withTextbook(
            "chi-squared", alpha -> List.of(Textbooks.twoSided(Laws.chiSquared(p), alpha)));
  }
}
