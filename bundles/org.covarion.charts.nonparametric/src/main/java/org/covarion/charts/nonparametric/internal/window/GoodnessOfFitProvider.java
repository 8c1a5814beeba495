package org.covarion.charts.nonparametric.internal.window;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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
import org.covarion.charts.nonparametric.internal.SortedValues;
import org.covarion.math.sample.RandomStream;
import org.osgi.service.component.annotations.Component;

/**
 * T, the sum over the variables of the {@linkplain FitWindow misfit} of the latest w rows. The
 * window ends where the weights fall to 0.05, and holds from 5 rows to half of Phase I. It begins
 * as the last rows of Phase I, and the pool is always the window and the earlier rows of Phase I. A
 * step is O(p(w + log N)). It uses the ranks of each variable alone, so it hardly sees
 * correlations.
 *
 * <p>The limit follows the data: it is a calibrated multiple of the mean of the highest tenth of T
 * over random permutations of the Phase I rows. That allows for their dependence and their ties.
 *
 * <p>Source: Zhang, Chen and Zou (2016), as described by Ebadi et al. (2021), section 6.2. They
 * pool every row, and permute them at each step, which keeps the rate for any continuous law. That
 * costs thousands of times as much, too much to simulate. Here the rate is free of each variable's
 * own law, but only roughly free of their dependence. The weights are not confirmed.
 */
@Component(service = ChartProvider.class)
public final class GoodnessOfFitProvider extends AbstractChartProvider {
  private static final Parameter<Double> LAMBDA =
      Parameter.real(
          "lambda",
          "How fast the weights fall; a smaller one suits smaller shifts",
          Range.closed(0.01, 0.5),
          0.1);

  private static final double LAST_WEIGHT = 0.05;
  private static final int LEAST_WINDOW = 5;
  private static final int PERMUTATIONS = 1000;

  /** Declares the chart. */
  public GoodnessOfFitProvider() {
    super(
        new Description(
            "goodness-of-fit",
            "nonparametric",
            "Goodness of fit",
            "Tests whether the latest values of each variable still follow their Phase I law, in"
                + " level, spread or shape. It weights the tails, so it misses a fall in spread."
                + " Its limit comes from permuting Phase I once, where the"
                + " authors permute at every step, so it is a stand-in for their chart."
                + ReferenceRows.STAND_IN,
            Provenance.ADAPTED,
            "after Zhang, Chen and Zou (2016), as described by Ebadi et al. (2021), section 6.2"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE)
            .needing(Sizes.INDIVIDUALS)
            .needingRows(),
        LAMBDA,
        ReferenceRows.SIZE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double[][] rows = ReferenceRows.of(setup);
    double lambda = setup.get(LAMBDA);
    int span = (int) Math.ceil(Math.log(LAST_WEIGHT) / Math.log(1 - lambda));
    int w = Math.max(LEAST_WINDOW, Math.min(span, rows.length / 2));
    FitWindow.Layout layout = FitWindow.Layout.of(lambda, w, rows.length);
    SortedValues[] earlier = sortedColumns(Arrays.copyOf(rows, rows.length - w));
    double scale = permutationScale(rows, layout);
    return Blueprint.of(
        ChartComponent.upper("T"),
        memory -> {
          FitWindow[] windows = new FitWindow[earlier.length];
          Arrays.setAll(
              windows, k -> new FitWindow(layout, memory.array("window " + k, layout.length())));
          FitChart chart = new FitChart(windows, earlier, scale);
          Arrays.stream(rows, rows.length - w, rows.length).forEach(chart::add);
          return chart;
        });
  }

  private static SortedValues[] sortedColumns(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToObj(k -> new SortedValues(ReferenceRows.column(rows, k)))
        .toArray(SortedValues[]::new);
  }

  /** The seed is fixed, so that the result follows from the rows alone. */
  private static double permutationScale(double[][] rows, FitWindow.Layout layout) {
    SortedValues[] columns = sortedColumns(rows);
    double[][] ranks = new double[rows.length][columns.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < columns.length; k++) {
        ranks[i][k] = columns[k].below(rows[i][k]);
      }
    }
    RandomStream random = new RandomStream(0);
    List<double[]> order = Arrays.asList(ranks);
    FitWindow window = new FitWindow(layout, new double[layout.length()]);
    int w = layout.weights().length;
    double[] sums = new double[PERMUTATIONS];
    for (int draw = 0; draw < PERMUTATIONS; draw++) {
      for (int i = 0; i < w; i++) {
        Collections.swap(order, i, i + random.below(rows.length - i));
      }
      for (int k = 0; k < columns.length; k++) {
        for (int i = 0; i < w; i++) {
          window.add(ranks[i][k], ranks[i][k]);
        }
        sums[draw] += window.misfitWithinPool();
      }
    }
    return Arrays.stream(sums)
        .sorted()
        .skip(PERMUTATIONS - PERMUTATIONS / 10)
        .average()
        .orElseThrow();
  }

  private record FitChart(FitWindow[] windows, SortedValues[] earlier, double scale)
      implements Chart {
    void add(double[] row) {
      for (int k = 0; k < windows.length; k++) {
        windows[k].add(row[k], earlier[k].below(row[k]));
      }
    }

    @Override
    public void update(Sample sample, Readings out) {
      add(sample.raw(0));
      double sum = 0;
      for (FitWindow window : windows) {
        sum += window.misfitBesideRest();
      }
      out.put(0, sum, sum / scale);
    }

    @Override
    public double limit(int component, double threshold) {
      return threshold * scale;
    }
  }
}
