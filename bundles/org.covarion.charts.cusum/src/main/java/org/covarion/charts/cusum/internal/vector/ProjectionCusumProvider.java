package org.covarion.charts.cusum.internal.vector;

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
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * The projection-pursuit CUSUM. With M_j the sum of uu′ over the m samples from start j on, the
 * upper statistic is max(0, max λmax(M_j) − m·r-up), and the lower min(0, min λmin(M_j) −
 * m·r-down). A subgroup enters as its mean uu′; the source divides by n − 1, which would bias it.
 * See {@link EigenvalueSum} for the cost.
 *
 * <p>Source: Chan and Zhang (2001), as in Yeh, Lin and McGrath (2006), equations 11 and 12.
 */
@Component(service = ChartProvider.class)
public final class ProjectionCusumProvider extends AbstractChartProvider {
  private static final Parameter<Double> UP =
      Parameter.real(
          "r-up", "Reference value for a rise in variance", Range.openClosed(1, 1000), 1.5);
  private static final Parameter<Double> DOWN =
      Parameter.real("r-down", "Reference value for a fall", Range.open(0, 1), 0.5);
  private static final Parameter<Integer> WINDOW =
      Parameter.whole(
          "window",
          "The most start points that each side keeps; in control far fewer are alive",
          Range.closed(1, 100_000),
          200);

  /** Declares the chart. */
  public ProjectionCusumProvider() {
    super(
        new Description(
            "projection-cusum",
            "cusum",
            "Projection-pursuit CUSUM",
            "A variance CUSUM along whichever direction has changed most, upwards and downwards."
                + " Sees every kind of change in covariance, with individuals too.",
            Provenance.DEFINED,
            "Chan and Zhang (2001), as in Yeh, Lin and McGrath (2006), section 8"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .invariant(Invariance.AFFINE)
            .reading(Input.MOMENTS),
        UP,
        DOWN,
        WINDOW);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double up = setup.get(UP);
    double down = setup.get(DOWN);
    int window = setup.get(WINDOW);
    return Blueprint.of(
        List.of(ChartComponent.upper("increase"), ChartComponent.lower("decrease")),
        memory -> {
          EigenvalueSum increase = new EigenvalueSum(memory.part("increase"), p, 1, up, window);
          EigenvalueSum decrease = new EigenvalueSum(memory.part("decrease"), p, -1, down, window);
          return (sample, out) -> {
            out.put(0, increase.add(sample));
            out.put(1, 0 - decrease.add(sample));
          };
        });
  }
}
