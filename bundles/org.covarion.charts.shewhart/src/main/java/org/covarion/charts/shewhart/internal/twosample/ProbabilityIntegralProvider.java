package org.covarion.charts.shewhart.internal.twosample;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Limits;
import org.covarion.charts.shewhart.internal.example.ScatterExample;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.BaselineFreedom;
import org.covarion.math.statistic.ProbabilityIntegral;
import org.osgi.service.component.annotations.Component;

/**
 * The {@link ProbabilityIntegral} v of the subgroup's generalized variance against that of Phase I.
 * Over both, v is uniform on (0, 1), which gives the textbook limits α/2 and 1 − α/2. A step costs
 * O(p³), and a singular subgroup gives 0.
 *
 * <p>Source: Yeh, Lin and McGrath (2006), equation 6, with its degrees of freedom corrected. This
 * is the covariance part of Yeh and Lin's chart.
 */
@Component(service = ChartProvider.class)
public final class ProbabilityIntegralProvider implements ChartProvider {
  private static final Law UNIFORM = Laws.beta(2, 2);

  @Override
  public Description description() {
    return new Description(
        "probability-integral",
        "shewhart",
        "Probability integral of det S",
        "The chance of a generalized variance below the subgroup's, allowing for the error of"
            + " Phase I. It runs from 0 to 1 whatever the process and the subgroup size.",
        Provenance.DEFINED,
        "Yeh and Lin (2002), as in Yeh, Lin and McGrath (2006), equation 6");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BaselineFreedom.PARAMETER);
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
        .needing(Sizes.ABOVE_DIMENSION)
        .memoryless()
        .invariant(Invariance.AFFINE)
        .reading(Input.SCATTER);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    ProbabilityIntegral v =
        new ProbabilityIntegral(setup.dimension(), setup.size() - 1, BaselineFreedom.of(setup));
    ChartComponent known = ChartComponent.twoSided("v").withLaw(v.law());
    return Blueprint.of(
            BaselineFreedom.isFitted(setup) ? known.withPredictiveLaw(UNIFORM) : known,
            memory -> (sample, out) -> out.put(0, v.of(sample.scatter())))
        .withTextbook("uniform", alpha -> List.of(new Limits(alpha / 2, 1 - alpha / 2)));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(ScatterExample.derived("probability-integral:freedom=80", 0.848296));
  }
}
