package org.covarion.charts.shewhart.internal.marginal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * An attribute chart. An item fails a gauge of width w if any of its standardised variables has |z|
 * &gt; w, and the chart signals when more than c of the n items fail. A count could reach only a
 * few false-alarm rates, so the chart plots the (c + 1)-th largest of the items' max |z|. That
 * exceeds w just when the count exceeds c, and so its limit is the width to set the gauges to. A
 * step costs O(np² + n log n).
 *
 * <p>A stand-in for the first of the three bivariate charts of Machado, Ho and Costa (2018), which
 * Ebadi et al. cite in section 3. It takes any p, and sets c as a fraction of n so that subgroups
 * may vary in size.
 */
@Component(service = ChartProvider.class)
public final class GaugeCountProvider implements ChartProvider {
  private static final Parameter<Double> TOLERATED =
      Parameter.real(
          "tolerated",
          "Fraction of a subgroup that may fail the gauge with no signal",
          new Range(0, true, 1, false),
          0.25);

  @Override
  public Description description() {
    return new Description(
        "gauge-count",
        "shewhart",
        "Gauge count",
        "Signals when too many items of a subgroup would fail a go/no-go gauge on any variable."
            + " The limit is the gauge's setting, in standard deviations each side of the target."
            + " A stand-in, not the authors' own chart.",
        Provenance.ADAPTED,
        "After Machado, Ho and Costa (2018), cited in Ebadi et al., section 3");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TOLERATED);
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE).memoryless();
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    // In decimal, since 0.29 times 100 falls short of 29 in binary.
    int c = BigDecimal.valueOf(setup.get(TOLERATED)).multiply(BigDecimal.valueOf(n)).intValue();
    Law law = Laws.ranked(Margins.largestLaw(setup, Margins.ABSOLUTE_NORMAL), c + 1, n);
    return Blueprint.of(Margins.component("gauge", setup, law), memory -> start(n, c));
  }

  private static Chart start(int n, int c) {
    double[] widths = new double[n];
    return (sample, out) -> {
      for (int j = 0; j < n; j++) {
        widths[j] = 0;
        for (double z : sample.standardized(j)) {
          widths[j] = Math.max(widths[j], Math.abs(z));
        }
      }
      Arrays.sort(widths);
      out.put(0, widths[n - 1 - c]);
    };
  }
}
