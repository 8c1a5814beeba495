package org.covarion.charts.shewhart.internal.likelihood;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * The likelihood ratios for increases and for decreases, each with a limit of its own. Their sum is
 * Alt's W, whose false alarms nearly all come from decreases; here the split is chosen.
 *
 * <p>Source: Yen, Shiau and Yeh (2012), as described in Ebadi et al., section 3.
 */
@Component(service = ChartProvider.class)
public final class LrtCombinedProvider implements ChartProvider {
  private static final Parameter<Double> SPLIT =
      Parameter.real(
          "split",
          "The part of the false alarms that goes to increases",
          Range.closed(0.01, 0.99),
          0.5);

  @Override
  public Description description() {
    return new Description(
        "lrt-combined",
        "shewhart",
        "Likelihood ratios for both sides",
        "Watches for growth and for shrinkage of the spread on two plots, so a signal says which it"
            + " was. You choose how they share the false alarms.",
        Provenance.RECONSTRUCTED,
        "Yen, Shiau and Yeh (2012), as described in Ebadi et al., section 3");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SPLIT);
  }

  @Override
  public Traits traits(Settings settings) {
    return OneSidedRatio.traits(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double split = setup.get(SPLIT);
    return Blueprint.of(
        List.of(
            ChartComponent.upper("increase").withShare(split),
            ChartComponent.upper("decrease").withShare(1 - split)),
        memory ->
            (sample, out) -> {
              out.put(0, OneSidedRatio.increase(sample));
              out.put(1, OneSidedRatio.decrease(sample));
            });
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "Yen and Shiau (2010), Table 1", "lrt-combined", 2, 10, 6.51889, 100, 0.11));
  }
}
