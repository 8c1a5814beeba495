package org.covarion.charts.nonparametric.internal.rank;

import java.util.Arrays;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.nonparametric.internal.ReferenceRows;
import org.covarion.math.statistic.OrderStatistics;
import org.osgi.service.component.annotations.Component;

/**
 * Asks of each variable that the subgroup's median, and at least so many of its values, lie between
 * two order statistics of Phase I that are equally far from its ends.
 *
 * <p>With r the {@linkplain Ranks rank} of a value in Phase I, it lies between them just if
 * 2·min(r, 1 − r) is high enough. So the chart plots that share for the median of the ranks, and
 * for the last value that must lie inside. Each is the least over the variables, and has its own
 * lower limit. A step is O(pn·log mn).
 *
 * <p>The rate depends on how the variables hang together, and on their tails where a limit lies
 * beyond all of Phase I.
 *
 * <p>Source: a stand-in for the bivariate charts of Koutras and Sofikitou (2020), built on the
 * outline by Ebadi et al. (2021), section 6.2.
 */
@Component(service = ChartProvider.class)
public final class OrderStatisticProvider extends AbstractChartProvider {
  private static final Parameter<Double> INSIDE =
      Parameter.real(
          "inside",
          "The part of a subgroup that must lie inside, rounded up",
          Range.openClosed(0.5, 1),
          0.65);

  /** Declares the chart. */
  public OrderStatisticProvider() {
    super(
        new Description(
            "order-statistic",
            "nonparametric",
            "Order statistics",
            "Checks for each variable that the subgroup's median, and most of its values, lie"
                + " between order statistics of Phase I. A stand-in, not the authors' own rules."
                + ReferenceRows.STAND_IN,
            Provenance.ADAPTED,
            "after Koutras and Sofikitou (2020), as described by Ebadi et al. (2021), section 6.2"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE)
            .needing(Sizes.atLeast(3))
            .memoryless()
            .needingRows(),
        INSIDE,
        ReferenceRows.SIZE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    int outside = n - (int) Math.ceil(setup.get(INSIDE) * n - 1e-9);
    double[][] rows = ReferenceRows.of(setup);
    Ranks[] variables = new Ranks[setup.dimension()];
    Arrays.setAll(variables, k -> new Ranks(ReferenceRows.column(rows, k)));
    return Blueprint.of(
        List.of(ChartComponent.lower("median"), ChartComponent.lower("inside")),
        memory -> new OrderChart(variables, outside, new double[n]));
  }

  private record OrderChart(Ranks[] variables, int outside, double[] ranks) implements Chart {
    @Override
    public void update(Sample sample, Readings out) {
      int n = ranks.length;
      double median = 1;
      double inside = 1;
      for (int k = 0; k < variables.length; k++) {
        for (int row = 0; row < n; row++) {
          ranks[row] = variables[k].of(sample.raw(row)[k]);
        }
        OrderStatistics.sort(ranks, n);
        median = Math.min(median, share((ranks[(n - 1) / 2] + ranks[n / 2]) / 2));
        inside = Math.min(inside, lastInside());
      }
      out.put(0, median);
      out.put(1, inside);
    }

    /**
     * The values that must lie inside are neighbours, so it is the best share of such a stretch.
     */
    private double lastInside() {
      double best = 0;
      for (int low = 0; low <= outside; low++) {
        best = Math.max(best, Math.min(ranks[low], 1 - ranks[low + ranks.length - 1 - outside]));
      }
      return 2 * best;
    }

    private static double share(double rank) {
      return 2 * Math.min(rank, 1 - rank);
    }
  }
}
