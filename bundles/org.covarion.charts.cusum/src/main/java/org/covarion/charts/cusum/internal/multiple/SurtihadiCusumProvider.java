package org.covarion.charts.cusum.internal.multiple;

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
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Statistics;
import org.covarion.math.statistic.StructuredShifts;
import org.covarion.math.statistic.Window;
import org.osgi.service.component.annotations.Component;

/**
 * The memory forms of three {@linkplain StructuredShifts structured shifts}. For a known factor it
 * is the largest CUSUM of each variable's log likelihood ratio. For the other two it is the largest
 * ratio of the last w samples pooled, over every w within the window, at O(window·p) a step; that
 * form is a stand-in for the authors'.
 *
 * <p>Source: Surtihadi, Raghavachari and Runger (2004), as described by Ebadi et al. (2021),
 * section 3.
 */
@Component(service = ChartProvider.class)
public final class SurtihadiCusumProvider extends AbstractChartProvider {
  private static final Parameter<Integer> WINDOW =
      Parameter.whole(
          "window",
          "The most samples that are pooled, where the factor is unknown",
          Range.closed(1, 10_000),
          50);

  /** Declares the chart. */
  public SurtihadiCusumProvider() {
    super(
        new Description(
            "surtihadi-cusum",
            "cusum",
            "CUSUM for structured shifts",
            "Accumulates the evidence that one standard deviation has risen, or all of them, with"
                + " the correlations unchanged. For an unknown factor it uses a window, which is"
                + " not the authors' own form.",
            Provenance.RECONSTRUCTED,
            "Surtihadi et al. (2004), as described by Ebadi et al. (2021), section 3"),
        Traits.detecting(Change.SPREAD_INCREASE),
        StructuredShifts.CASE,
        StructuredShifts.FACTOR,
        WINDOW);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int window = setup.get(WINDOW);
    StructuredShifts shifts = new StructuredShifts(setup);
    boolean known = setup.get(StructuredShifts.CASE) == StructuredShifts.Case.KNOWN_FACTOR;
    return Blueprint.of(
        ChartComponent.upper("log ratio"),
        memory ->
            known
                ? new LargestSum(memory, p, false, 0, ratios(shifts))
                : pooled(memory, shifts, window));
  }

  private static Statistics ratios(StructuredShifts shifts) {
    double[] sums = new double[shifts.width()];
    return (sample, values) -> {
      shifts.sum(sample, sums, 0);
      for (int k = 0; k < values.length; k++) {
        values[k] = shifts.ofKnownFactor(sums, k);
      }
    };
  }

  private static Chart pooled(Memory memory, StructuredShifts shifts, int window) {
    int width = shifts.width();
    Window recent = new Window(memory, "sums", width, window);
    double[] sums = new double[width];
    return (sample, out) -> {
      int newest = recent.append();
      double[] all = recent.values();
      shifts.sum(sample, all, newest);
      Arrays.fill(sums, 0);
      double largest = 0;
      for (int at = newest; at >= 0; at -= width) {
        for (int i = 0; i < width; i++) {
          sums[i] += all[at + i];
        }
        largest = Math.max(largest, shifts.largest(sums));
      }
      out.put(0, largest);
    };
  }
}
