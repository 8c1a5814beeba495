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
import org.covarion.math.law.TwoSampleLaws;
import org.covarion.math.statistic.BaselineFreedom;
import org.covarion.math.statistic.TwoSampleRatio;
import org.osgi.service.component.annotations.Component;

/**
 * Box's test that the subgroup and Phase I have one covariance matrix. It plots mM, where M is the
 * {@link TwoSampleRatio} for ν = n − 1 and ν0 degrees of freedom, and m = 1 − (1/ν0 + 1/ν − 1/(ν0 +
 * ν))·(2p² + 3p − 1)/(6(p + 1)). A step costs O(p³), and a singular subgroup signals.
 *
 * <p>Source: Yeh, Lin and McGrath (2006), equation 5. They give χ² on p(p + 1)/2 degrees of freedom
 * as its law, which holds only for large n; that is the textbook limit, and the law over Phase I
 * used here is exact. They also allow a lower limit. There is none here, since a low value means
 * that the two matrices agree.
 */
@Component(service = ChartProvider.class)
public final class LevinsonProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "levinson",
        "shewhart",
        "Two-sample likelihood ratio",
        "Tests whether the subgroup and Phase I share one covariance matrix, treating both as"
            + " samples. Sees every kind of change in covariance.",
        Provenance.DEFINED,
        "Levinson, Holmes and Mergen (2002), as in Yeh, Lin and McGrath (2006), equation 5");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BaselineFreedom.PARAMETER);
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
        .needing(Sizes.ABOVE_DIMENSION)
        .memoryless()
        .invariant(Invariance.AFFINE)
        .reading(Input.SCATTER);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int nu = setup.size() - 1;
    double nu0 = BaselineFreedom.of(setup);
    double m =
        1 - (1 / nu0 + 1.0 / nu - 1 / (nu0 + nu)) * (2.0 * p * p + 3 * p - 1) / (6 * (p + 1));
    ChartComponent component = ChartComponent.upper("mM");
    if (BaselineFreedom.isFitted(setup)) {
      component = component.withPredictiveLaw(Laws.scaled(TwoSampleLaws.box(p, nu, nu0), m));
    }
    Law asymptotic = Laws.chiSquared(p * (p + 1) / 2.0);
    return Blueprint.of(
            component,
            memory -> {
              TwoSampleRatio ratio = new TwoSampleRatio(p, nu0);
              return (sample, out) -> out.put(0, m * ratio.of(sample.scatter()));
            })
        .withTextbook(
            "large-sample chi-squared",
            alpha -> List.of(Limits.upper(asymptotic.upperQuantile(alpha))));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(ScatterExample.derived("levinson:freedom=80", 0.430866));
  }
}
