package org.covarion.ui.tests;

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

/** A third party's chart, of which the workbench knows only what it declares. */
@Component(service = ChartProvider.class)
public final class GuestChart extends AbstractChartProvider {
  private enum Tail {
    HIGH,
    LOW
  }

  private static final Parameter<Double> GAIN =
      Parameter.real("gain", "A factor on the statistic", Range.closed(1, 10), 1);
  private static final Parameter<Tail> TAIL =
      Parameter.choice("tail", "The side to watch", Tail.HIGH);

  public GuestChart() {
    super(
        new Description(
            "guest", "guest", "First mean", "Watches one mean.", Provenance.ADAPTED, "None"),
        Traits.detecting(Change.MEAN).memoryless(),
        GAIN,
        TAIL);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double factor = setup.get(TAIL) == Tail.HIGH ? setup.get(GAIN) : -setup.get(GAIN);
    return Blueprint.of(
        ChartComponent.upper("mean"),
        memory -> (sample, out) -> out.put(0, factor * sample.mean()[0]));
  }
}
