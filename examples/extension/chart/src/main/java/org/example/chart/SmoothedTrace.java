package org.example.chart;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/** An EWMA of the trace of each subgroup's whitened covariance matrix, from its mean p. */
@Component(service = ChartProvider.class)
public final class SmoothedTrace extends AbstractChartProvider {
  private static final Parameter<Double> LAMBDA =
      Parameter.real("lambda", "Weight of the newest sample", Range.openClosed(0, 1), 0.1);

  public SmoothedTrace() {
    super(
        new Description(
            "smoothed-trace",
            "example",
            "Smoothed trace",
            "An EWMA of the scatter within subgroups.",
            Provenance.ADAPTED,
            "An example"),
        Traits.detecting(Change.SPREAD_INCREASE)
            .needing(Sizes.atLeast(2))
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER),
        LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double lambda = setup.get(LAMBDA);
    return Blueprint.of(
        ChartComponent.upper("trace"),
        memory -> {
          Memory.Cell average = memory.cell("average", setup.dimension());
          return (sample, out) -> {
            double trace = sample.scatter().trace() / (sample.size() - 1);
            average.set(lambda * trace + (1 - lambda) * average.get());
            out.put(0, average.get());
          };
        });
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    String source = "At lambda = 1 it is chi-squared on 2 degrees of freedom, so ARL0 = exp(h/2)";
    return List.of(
        new ReferenceCase.Limit(source, "smoothed-trace:lambda=1", 2, 2, 8, Math.exp(4), 0));
  }
}
