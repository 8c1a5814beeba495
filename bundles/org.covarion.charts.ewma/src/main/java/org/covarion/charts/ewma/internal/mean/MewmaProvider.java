package org.covarion.charts.ewma.internal.mean;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Limits;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The multivariate EWMA. From z = 0, z = λ√n·ū + (1 − λ)z, and the statistic is z′z/v. The variance
 * v is λ/(2 − λ), or with {@code covariance=exact} that times 1 − (1 − λ)^2t. A step is O(p).
 *
 * <p>Source: Lowry, Woodall, Champ and Rigdon (1992), as in Chowdhury (2025), section 2.5. The χ²
 * limit of his section 4.3 is offered as the textbook limit; it is far from its nominal rate.
 */
@Component(service = ChartProvider.class)
public final class MewmaProvider extends AbstractChartProvider {
  private static final Parameter<Covariance> COVARIANCE =
      Parameter.choice(
          "covariance",
          "Scale by the average's settled covariance, or by its exact one, which reacts sooner at"
              + " the start",
          Covariance.ASYMPTOTIC);

  private enum Covariance {
    ASYMPTOTIC,
    EXACT
  }

  /** Declares the chart. */
  public MewmaProvider() {
    super(
        new Description(
            "mewma",
            "ewma",
            "MEWMA",
            "The squared distance of an exponentially weighted mean from its target. Much quicker"
                + " than T² for a small, lasting shift of the mean.",
            Provenance.PUBLISHED,
            "Lowry, Woodall, Champ and Rigdon (1992), as in Chowdhury (2025), section 2.5"),
        Traits.detecting(Change.MEAN)
            .sizeFree()
            .invariant(Invariance.AFFINE)
            .reading(Input.MEAN)
            .preferred(20),
        Weights.LAMBDA,
        COVARIANCE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA);
    boolean exact = setup.get(COVARIANCE) == Covariance.EXACT;
    ChartComponent component = ChartComponent.upper("T2");
    return Blueprint.of(
            !exact && MewmaCurve.isCheap(p, lambda)
                ? component.withCurve(new MewmaCurve(p, lambda))
                : component,
            memory -> {
              MovingMean average = new MovingMean(memory, p, lambda, exact);
              return (sample, out) -> out.put(0, average.add(sample));
            })
        .withTextbook(
            "chi-squared", alpha -> List.of(Limits.upper(Laws.chiSquared(p).upperQuantile(alpha))));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "the R package spc 0.6.7", "mewma:lambda=0.1", 2, 1, 8.6335806, 200, 0.001));
  }
}
