package org.covarion.charts.shewhart.internal.mean;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * A chart of each variable's subgroup mean, in its own units. All have the same number of standard
 * errors to their limits, calibrated to the joint rate. Bonferroni's z at α/2p, which is wider than
 * need be where variables correlate, is the textbook limit.
 *
 * <p>Source: Alt (1985), as in Chowdhury (2025), section 2.4.
 */
@Component(service = ChartProvider.class)
public final class XbarProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public XbarProvider() {
    super(
        new Description(
            "xbar-bonferroni",
            "shewhart",
            "Mean of each variable",
            "One familiar mean chart for each variable, with limits that are widened to keep the"
                + " joint false-alarm rate. Names the variable, but cannot see a point that breaks"
                + " only the correlations.",
            Provenance.DEFINED,
            "Alt (1985), as in Chowdhury (2025), section 2.4"),
        Traits.detecting(Change.MEAN).memoryless().reading(Input.MEAN));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    Baseline baseline = setup.baseline();
    double[] target = baseline.mean();
    double[] deviation =
        IntStream.range(0, target.length).mapToDouble(baseline::standardDeviation).toArray();
    List<ChartComponent> components = new ArrayList<>();
    for (int k = 0; k < target.length; k++) {
      Law law = Laws.normal(target[k], deviation[k] / Math.sqrt(setup.size()));
      components.add(
          ChartComponent.twoSided(baseline.variables().get(k)).inDataUnits().withLaw(law));
    }
    return Blueprint.of(
        components,
        memory ->
            (sample, out) -> {
              for (int k = 0; k < target.length; k++) {
                out.put(k, target[k] + deviation[k] * sample.standardizedMean()[k]);
              }
            });
  }
}
