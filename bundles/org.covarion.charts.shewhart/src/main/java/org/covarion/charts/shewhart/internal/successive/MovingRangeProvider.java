package org.covarion.charts.shewhart.internal.successive;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Limits;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * Khoo and Quah's M = |u − u′|²/2, where u and u′ are the latest two whitened rows. The first row
 * has no statistic. A step costs O(p).
 *
 * <p>Each M is χ² on p degrees of freedom, which gives the textbook limits. Neighbours share a row,
 * so false alarms come in pairs and those limits give a longer run than they claim.
 *
 * <p>Source: Yeh, Lin and McGrath (2006), equation 7. They give both limits. The lower one is left
 * out by default, since two equal readings from a coarse gauge would pass it.
 */
@Component(service = ChartProvider.class)
public final class MovingRangeProvider implements ChartProvider {
  private static final Parameter<Sides> SIDES =
      Parameter.choice("sides", "The limits that the chart has", Sides.UPPER);

  private enum Sides {
    UPPER,
    BOTH
  }

  @Override
  public Description description() {
    return new Description(
        "moving-range",
        "shewhart",
        "Multivariate moving range",
        "Half the squared distance from each observation to the one before. Shows the short-term"
            + " spread of individuals, and a slow drift of the mean hardly moves it.",
        Provenance.DEFINED,
        "Khoo and Quah (2003), as in Yeh, Lin and McGrath (2006), equation 7");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SIDES);
  }

  @Override
  public Traits traits(Settings settings) {
    Traits traits =
        settings.get(SIDES) == Sides.BOTH
            ? Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            : Traits.detecting(Change.SPREAD_INCREASE);
    return traits.needing(Sizes.INDIVIDUALS).invariant(Invariance.AFFINE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    boolean both = setup.get(SIDES) == Sides.BOTH;
    Law marginal = Laws.chiSquared(p);
    return Blueprint.of(
            both ? ChartComponent.twoSided("M") : ChartComponent.upper("M"),
            memory -> start(p, memory))
        .withTextbook(
            "chi-squared",
            alpha ->
                List.of(
                    both
                        ? new Limits(
                            marginal.lowerQuantile(alpha / 2), marginal.upperQuantile(alpha / 2))
                        : Limits.upper(marginal.upperQuantile(alpha))));
  }

  private static Chart start(int p, Memory memory) {
    double[] previous = memory.array("previous", p);
    Memory.Cell started = memory.cell("started", 0);
    return (sample, out) -> {
      double[] u = sample.whitened(0);
      double squares = 0;
      for (int k = 0; k < p; k++) {
        double step = u[k] - previous[k];
        squares += step * step;
        previous[k] = u[k];
      }
      if (started.get() > 0) {
        out.put(0, squares / 2);
      }
      started.set(1);
    };
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "A Markov chain on the previous value", "moving-range", 1, 1, 6, 78.48, 0.01));
  }
}
