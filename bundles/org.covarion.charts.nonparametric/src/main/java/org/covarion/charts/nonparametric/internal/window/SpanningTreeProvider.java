package org.covarion.charts.nonparametric.internal.window;

import java.util.Arrays;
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
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * The largest of (μ − R)/σ over the splits of the latest N rows after row k, for 10 ≤ k &lt; N. R
 * counts the edges of their {@link SpanningTree} that cross the split. With d the degrees of the
 * rows, its moments over all orders of the rows are
 *
 * <pre>
 * μ = a(N − 1),   σ² = bN(N − 1) + (a/2 − b)·Σd² − μ²,
 * a = 2k(N − k)/(N(N − 1)),   b = 2a(k − 1)(N − k − 1)/((N − 2)(N − 3)).
 * </pre>
 *
 * <p>The first statistic is at row 11. The degrees depend on the law, so the rate is only roughly
 * free of it. The baseline sets the distances, and nothing else.
 *
 * <p>Source: Zhou et al. (2015), as described by Ebadi et al. (2021), section 6.2, with the moments
 * of the R package gSeg. The source keeps every row and has limits that move; this has a window and
 * one limit.
 */
@Component(service = ChartProvider.class)
public final class SpanningTreeProvider extends AbstractChartProvider {
  private static final int START_UP = 10;

  private static final Parameter<Integer> WINDOW =
      Parameter.whole(
          "window", "How many of the latest rows are joined", Range.closed(20, 1000), 40);

  /** Declares the chart. */
  public SpanningTreeProvider() {
    super(
        new Description(
            "spanning-tree",
            "nonparametric",
            "Spanning tree change point",
            "Joins the latest rows by their shortest tree, and signals when too few edges link the"
                + " later rows to the earlier ones. For a sudden, large shift; its rate depends"
                + " little on the law of the data.",
            Provenance.RECONSTRUCTED,
            "Zhou et al. (2015), as described by Ebadi et al. (2021), section 6.2"),
        Traits.detecting(Change.MEAN).needing(Sizes.INDIVIDUALS).invariant(Invariance.AFFINE),
        WINDOW);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int window = setup.get(WINDOW);
    return Blueprint.of(
        ChartComponent.upper("edge score"),
        memory -> new Scan(new SpanningTree(memory, p, window), new int[window], new int[window]));
  }

  /** For each row: its degree, and how many more edges leave it for later rows than for earlier. */
  private record Scan(SpanningTree tree, int[] degrees, int[] opened) implements Chart {
    @Override
    public void update(Sample sample, Readings out) {
      tree.add(sample.whitened(0));
      int count = tree.count();
      if (count <= START_UP) {
        return;
      }
      double squares = countEdges();
      double largest = Double.NEGATIVE_INFINITY;
      int crossing = 0;
      for (int k = 1; k < count; k++) {
        crossing += opened[k - 1];
        if (k >= START_UP) {
          largest = Math.max(largest, score(count, k, crossing, squares));
        }
      }
      out.put(0, largest);
    }

    /** Fills the arrays, and returns Σd². */
    private double countEdges() {
      Arrays.fill(degrees, 0);
      Arrays.fill(opened, 0);
      for (int row = 0; row < tree.count() - 1; row++) {
        int parent = tree.parent(row);
        degrees[row]++;
        degrees[parent]++;
        opened[Math.min(row, parent)]++;
        opened[Math.max(row, parent)]--;
      }
      double squares = 0;
      for (int degree : degrees) {
        squares += degree * degree;
      }
      return squares;
    }

    private static double score(double n, double k, int crossing, double squares) {
      double a = 2 * k * (n - k) / (n * (n - 1));
      double b = 2 * a * (k - 1) * (n - k - 1) / ((n - 2) * (n - 3));
      double mean = a * (n - 1);
      double variance = b * n * (n - 1) + (a / 2 - b) * squares - mean * mean;
      // A star that is split in half has the same count in every order.
      return variance > 1e-6 ? (mean - crossing) / Math.sqrt(variance) : 0;
    }
  }
}
