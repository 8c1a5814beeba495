package org.covarion.rules.internal.sampling;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.Numbers;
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
import org.covarion.api.model.Bounds;
import org.covarion.api.model.Request;
import org.covarion.rules.internal.Scale;
import org.osgi.service.component.annotations.Component;

/**
 * Variable sample sizes: the large one after a warning, and otherwise the small one. The first
 * sample has the planned size n. By default a fraction (n − small)/(large − small) of in-control
 * samples warn, so that the mean size is n. Each size gets the limits that have the same tail
 * probability.
 *
 * <p>Source: Lee and Khoo (2018), as described by Ebadi et al. (2021), sections 3 and 7.
 */
@Component(service = RuleProvider.class)
public final class VariableSizeProvider implements RuleProvider {
  private static final Domain<Integer> SIZES = new Domain.Whole(Bounds.SUBGROUP_SIZE);
  private static final double FALLBACK_WARNING = 0.1;

  private static final Parameter<Integer> SMALL =
      Parameter.derived(
          "small",
          "The size after a sample with no warning",
          SIZES,
          "half of n, or the least that the chart allows");
  private static final Parameter<Integer> LARGE =
      Parameter.derived("large", "The size after a warning", SIZES, "twice n");
  private static final Parameter<Double> WARNING =
      Parameter.derived(
          "warning",
          "The chance of a warning in control",
          new Domain.Real(Range.open(0, 1)),
          "that which makes the mean size n, or 0.1 if n is not between the two sizes");

  @Override
  public Description description() {
    return new Description(
        "variable-size",
        "rules",
        "Variable sample size",
        "Says how many items to measure next: many after a suspicious sample, and few after any"
            + " other.",
        Provenance.RECONSTRUCTED,
        "Lee and Khoo (2018), as described by Ebadi et al. (2021), sections 3 and 7");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SMALL, LARGE, WARNING);
  }

  @Override
  public Traits traits(Settings settings, Traits chart) {
    return chart.remembering().sampling(Sampling.ADAPTIVE);
  }

  @Override
  public Blueprint prepare(Setup setup, InnerChart chart) {
    int n = setup.size();
    int small =
        setup.get(SMALL, Math.max((n + 1) / 2, chart.traits().sizes().least(setup.dimension())));
    int large = setup.get(LARGE, 2 * n);
    if (small >= large) {
      throw setup.error("small is " + small + " and large is " + large, "choose a larger large");
    }
    double balanced =
        small < n && n < large ? (double) (n - small) / (large - small) : FALLBACK_WARNING;
    return SteeringChart.blueprint(
        new Scale(setup, chart, n).expecting(small).expecting(large),
        SteeringChart.withSignals(
            setup, setup.get(WARNING, Double.parseDouble(Numbers.rounded(balanced, 6)))),
        new Request(large, 1),
        new Request(small, 1));
  }
}
