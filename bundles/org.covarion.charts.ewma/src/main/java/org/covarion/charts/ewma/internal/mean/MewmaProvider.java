package org.covarion.charts.ewma.internal.mean;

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
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Limits;
import org.covarion.charts.ewma.internal.Weights;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * The multivariate EWMA. From z = 0, z = λ√n·ū + (1 − λ)z, and the statistic is z′z/v. The variance
 * v is λ/(2 − λ), or with {@code covariance=exact} that times 1 − (1 − λ)^2t. A step is O(p).
 *
 * <p>Source: Lowry, Woodall, Champ and Rigdon (1992), as in Chowdhury (2025), section 2.5. The χ²
 * limit of his section 4.3 is offered as the textbook limit; it is far from its nominal rate.
 */
@Component(service = ChartProvider.class)
public final class MewmaProvider implements ChartProvider {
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

  @Override
  public Description description() {
    return new Description(
        "mewma",
        "ewma",
        "MEWMA",
        "The squared distance of an exponentially weighted mean from its target. Much quicker than"
            + " T² for a small, lasting shift of the mean.",
        Provenance.PUBLISHED,
        "Lowry, Woodall, Champ and Rigdon (1992), as in Chowdhury (2025), section 2.5");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Weights.LAMBDA, COVARIANCE);
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.MEAN)
        .sizeFree()
        .invariant(Invariance.AFFINE)
        .reading(Input.MEAN)
        .preferred(20);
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
            memory -> new MewmaChart(memory, p, lambda, exact))
        .withTextbook(
            "chi-squared", alpha -> List.of(Limits.upper(Laws.chiSquared(p).upperQuantile(alpha))));
  }

  private static final class MewmaChart implements Chart {
    private final double lambda;
    private final double settled;
    private final boolean exact;
    private final double[] z;
    private final Cell variance;

    MewmaChart(Memory memory, int p, double lambda, boolean exact) {
      this.lambda = lambda;
      this.exact = exact;
      settled = lambda / (2 - lambda);
      z = memory.array("average", p);
      variance = memory.cell("variance", exact ? 0 : settled);
    }

    @Override
    public void update(Sample sample, Readings out) {
      double[] mean = sample.mean();
      double gain = lambda * Math.sqrt(sample.size());
      double keep = 1 - lambda;
      double squares = 0;
      for (int k = 0; k < z.length; k++) {
        double next = gain * mean[k] + keep * z[k];
        z[k] = next;
        squares += next * next;
      }
      if (exact) {
        variance.set(lambda * lambda + keep * keep * variance.get());
      }
      out.put(0, squares / (exact ? variance.get() : settled));
    }
  }
}
