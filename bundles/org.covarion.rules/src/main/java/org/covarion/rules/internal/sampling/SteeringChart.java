package org.covarion.rules.internal.sampling;

import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.model.Request;
import org.covarion.rules.internal.Gauge;
import org.covarion.rules.internal.Scale;
import org.covarion.rules.internal.WarningZone;

/** The chart as it is, which asks for one kind of sample after a warning and otherwise another. */
record SteeringChart(Gauge gauge, WarningZone zone, Request warned, Request relaxed)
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
    boolean scored = gauge.read(sample, out);
    gauge.putAll(out, 0);
    Request next = !scored || zone.holds(gauge) ? warned : relaxed;
    out.request(next.size(), next.interval());
  }

  @Override
  public double limit(int component, double threshold) {
    return gauge.limit(component, threshold);
  }
}
