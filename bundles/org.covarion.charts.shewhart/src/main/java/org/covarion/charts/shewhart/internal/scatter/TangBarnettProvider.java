package org.covarion.charts.shewhart.internal.scatter;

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
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.BaselineFreedom;
import org.osgi.service.component.annotations.Component;

/**
 * Tang and Barnett's decomposition. With C the lower Cholesky factor of the whitened scatter, each
 * C_jj² is χ² on n − j degrees of freedom, and the sum of squares below it is χ² on p − j. All 2p −
 * 1 terms are independent, so the sum of their squared normal scores is χ² on 2p − 1. The order of
 * the variables matters: put the most important first. A step costs O(p³).
 *
 * <p>For n ≤ p, the source reduces S to n − 1 combinations of the variables. Here they are the
 * first n − 1 variables, and the regressions of the others on them are kept, so that no variable
 * goes unwatched. That gives 2(n − 1) terms.
 *
 * <p>For an estimated Σ0, the source puts the estimate in its place, as the default form does. The
 * estimated form goes further: it refers each term to its F law, with the regressions measured as
 * in {@link PooledRegressions}. The sum is then exactly χ² over both the subgroup and Phase I.
 *
 * <p>Sources: Yen and Shiau (2010), equation 4.4, where Z² = Φ⁻¹(...) is a misprint for Z; and Yeh,
 * Lin and McGrath (2006), section 3.
 */
@Component(service = ChartProvider.class)
public final class TangBarnettProvider implements ChartProvider {
  private static final Parameter<Form> FORM =
      Parameter.choice(
          "form", "Score the terms for a known covariance or for an estimated one", Form.KNOWN);

  private enum Form {
    KNOWN,
    ESTIMATED
  }

  @Override
  public Description description() {
    return new Description(
        "tang-barnett",
        "shewhart",
        "Tang-Barnett decomposition",
        "Splits the subgroup's covariance into independent conditional variances and regressions,"
            + " and adds their squared normal scores. Sees every kind of change in covariance.",
        Provenance.PUBLISHED,
        "Tang and Barnett (1996), as in Yen and Shiau (2010), equation 4.4");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FORM, BaselineFreedom.PARAMETER);
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
        .needing(Sizes.atLeast(2))
        .memoryless()
        .invariant(Invariance.TRIANGULAR)
        .reading(Input.SCATTER);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int nu = setup.size() - 1;
    ChartComponent sum = ChartComponent.upper("T");
    if (setup.get(FORM) == Form.KNOWN) {
      Decomposition terms = Decomposition.known(p, nu);
      return Blueprint.of(sum.withLaw(terms.law()), memory -> terms.start());
    }
    double nu0 = BaselineFreedom.of(setup);
    Decomposition terms = Decomposition.estimated(p, nu, nu0);
    return Blueprint.of(
        BaselineFreedom.isFitted(setup) ? sum.withPredictiveLaw(terms.law()) : sum,
        memory -> terms.start(nu0));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "Yen and Shiau (2010), Table 2", "tang-barnett", 2, 5, 14.15625, 370.6, 0.71));
  }
}
