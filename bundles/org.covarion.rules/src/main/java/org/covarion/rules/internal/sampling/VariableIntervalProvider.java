package org.covarion.rules.internal.sampling;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.InnerChart;
import org.covarion.api.chart.RuleProvider;
import org.covarion.api.chart.Sampling;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Request;
import org.covarion.rules.internal.Scale;
import org.osgi.service.component.annotations.Component;

/**
 * Variable sampling intervals: the short one after a warning, and otherwise the long one. Among
 * in-control samples that do not signal, a fraction (long − 1)/(long − short) warn, so that the
 * mean interval is the usual one. The run length is that of the plain chart; the time to signal is
 * less.
 *
 * <p>Source: Lee and Khoo (2015), as described by Ebadi et al. (2021), sections 3 and 7.
 */
@Component(service = RuleProvider.class)
public final class VariableIntervalProvider implements RuleProvider {
  private static final Parameter<Double> SHORT =
      Parameter.real(
          "short",
          "The interval after a warning, as a part of the usual one",
          Range.open(0, 1),
          0.1);
  private static final Parameter<Double> LONG =
      Parameter.real("long", "The interval otherwise", Range.openClosed(1, 100), 1.9);

  @Override
  public Description description() {
    return new Description(
        "variable-interval",
        "rules",
        "Variable sampling interval",
        "Says when to sample next: soon after a suspicious sample, and later after any other. In"
            + " control it samples as often as before, and after a change it signals sooner.",
        Provenance.RECONSTRUCTED,
        "Lee and Khoo (2015), as described by Ebadi et al. (2021), sections 3 and 7");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SHORT, LONG);
  }

  @Override
  public Traits traits(Settings settings, Traits chart) {
    return chart.remembering().sampling(Sampling.ADAPTIVE);
  }

  @Override
  public Blueprint prepare(Setup setup, InnerChart chart) {
    int n = setup.size();
    double soon = setup.get(SHORT);
    double late = setup.get(LONG);
    return SteeringChart.blueprint(
        new Scale(setup, chart, n),
        SteeringChart.withSignals(setup, (late - 1) / (late - soon)),
        new Request(n, soon),
        new Request(n, late));
  }
}
