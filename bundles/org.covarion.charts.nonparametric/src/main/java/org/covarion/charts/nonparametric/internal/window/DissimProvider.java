package org.covarion.charts.nonparametric.internal.window;

import org.covarion.api.Description;
import org.covarion.api.Domain;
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
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Dissimilarity;
import org.covarion.math.statistic.Window;
import org.osgi.service.component.annotations.Component;

/**
 * DISSIM: the {@link Dissimilarity} from I of the mean uu′ over a window of w rows. That is
 * (4/p)·Σ(g − ½)² over the eigenvalues g of (Σ0 + A)⁻¹Σ0, where A is the same mean in the data's
 * units. A step is O(wp² + p³).
 *
 * <p>Each of the two matrices is divided by its count, so that the window need not be as long as
 * Phase I. Until the window is full, each missing row enters as Σ0, so there is no warm-up. A
 * prefilter takes the place of the source's lagged columns.
 *
 * <p>Source: Kano et al. (2002), as described by Yeh, Lin and McGrath (2006), section 17.
 */
@Component(service = ChartProvider.class)
public final class DissimProvider extends AbstractChartProvider {
  private static final Parameter<Integer> WINDOW =
      Parameter.derived(
          "window",
          "How many of the latest rows are compared with Phase I",
          new Domain.Whole(Range.closed(2, 100_000)),
          "the largest of 50, 5p and n");

  /** Declares the chart. */
  public DissimProvider() {
    super(
        new Description(
            "dissim",
            "nonparametric",
            "DISSIM",
            "The dissimilarity, from 0 to 1, between the covariance of the latest rows and the"
                + " usual one. Its limits depend on the law of the data.",
            Provenance.RECONSTRUCTED,
            "Kano et al. (2002), as described by Yeh, Lin and McGrath (2006), section 17"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .invariant(Invariance.AFFINE)
            .preferred(2),
        WINDOW);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int window = setup.get(WINDOW, Math.max(Math.max(50, 5 * p), setup.size()));
    return Blueprint.of(ChartComponent.upper("D"), memory -> new DissimChart(memory, p, window));
  }

  private static final class DissimChart implements Chart {
    private final int p;
    private final int window;
    private final Window rows;
    private final Dissimilarity dissimilarity;
    private final double[] products;

    DissimChart(Memory memory, int p, int window) {
      this.p = p;
      this.window = window;
      rows = new Window(memory, "rows", p, window);
      dissimilarity = new Dissimilarity(p);
      products = new double[p * p];
    }

    @Override
    public void update(Sample sample, Readings out) {
      for (int row = 0; row < sample.size(); row++) {
        int at = rows.append();
        System.arraycopy(sample.whitened(row), 0, rows.values(), at, p);
      }
      average();
      out.put(0, dissimilarity.of(products));
    }

    /** Sums afresh, since a wild row could never be taken out of a running sum exactly. */
    private void average() {
      double[] u = rows.values();
      int count = rows.count();
      for (int k = 0; k < p; k++) {
        for (int l = 0; l <= k; l++) {
          double sum = k == l ? window - count : 0;
          for (int at = 0; at < count * p; at += p) {
            sum += u[at + k] * u[at + l];
          }
          products[k * p + l] = sum / window;
        }
      }
    }
  }
}
