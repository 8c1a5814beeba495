package org.covarion.rules.internal.sampling;

import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.model.Request;
import org.covarion.rules.internal.Scale;
import org.covarion.rules.internal.WarningZone;
import org.covarion.rules.internal.WrappedChart;

/** The chart as it is, which asks for one kind of sample after a warning and otherwise another. */
record SteeringChart(WrappedChart wrapped, WarningZone zone, Request warned, Request relaxed)
    implements Chart {
  static Blueprint blueprint(Scale scale, double warning, Request warned, Request relaxed) {
    WarningZone zone = scale.zone(warning);
    return Blueprint.of(
        scale.componentsWithCurves(chance -> 1 / chance),
        memory -> new SteeringChart(scale.start(memory), zone, warned, relaxed));
  }

  /** The chance of a warning or a signal, given that of a warning among samples with no signal. */
  static double withSignals(Setup setup, double warning) {
    return warning + (1 - warning) / setup.arl0();
  }

  @Override
  public void update(Sample sample, Readings out) {
    boolean scored = wrapped.read(sample, out);
    wrapped.putAll(out, 0);
    Request next = !scored || zone.holds(wrapped) ? warned : relaxed;
    out.request(next.size(), next.interval());
  }

  @Override
  public double limit(int component, double threshold) {
    return wrapped.limit(component, threshold);
  }
}
