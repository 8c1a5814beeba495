package org.covarion.charts.ewma.internal.joint;

import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.charts.ewma.internal.mean.MovingMean;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Vectors;
import org.covarion.math.statistic.Marginals;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The MEWMA beside a quadratic form in E, the EWMA from 1 of each standardised variable's mean
 * square. With b = λ/(2 − λ) and R² the correlations squared entry by entry, M1 = n(E − 1)′(R²)⁻¹(E
 * − 1)/2b has an upper limit, and M2, the same without the 1, has both. A subgroup of another size
 * has its mean square's distance from 1 scaled to the planned size.
 *
 * <p>Source: Reynolds and Cho (2006), as in Ebadi et al. (2021), equations 23 to 25.
 */
@Component(service = ChartProvider.class)
public final class ReynoldsChoProvider extends AbstractChartProvider {
  private static final Parameter<Form> FORM =
      Parameter.choice(
          "form", "The statistic of the squares; m2 also sees a fall in variance", Form.M1);

  private enum Form {
    M1,
    M2
  }

  /** Declares the chart. */
  public ReynoldsChoProvider() {
    super(
        new Description(
            "reynolds-cho",
            "ewma",
            "MEWMA of means and squares",
            "A MEWMA of the means beside one of the squared deviations from target. Quick for small"
                + " and large shifts of the mean, and for a rise in variance.",
            Provenance.DEFINED,
            "Reynolds and Cho (2006), as in Ebadi et al. (2021), equations 23 to 25"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE),
        Weights.LAMBDA,
        FORM);
  }

  @Override
  public Traits traits(Settings settings) {
    return settings.get(FORM) == Form.M1
        ? super.traits(settings)
        : Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE, Change.SPREAD_DECREASE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int n = setup.size();
    double lambda = setup.get(Weights.LAMBDA);
    double offset = setup.get(FORM) == Form.M1 ? 0 : 1;
    double[] factor = factorOfSquares(setup.baseline());
    return Blueprint.of(
        List.of(
            ChartComponent.upper("MEWMA"),
            offset == 0 ? ChartComponent.upper("M1") : ChartComponent.twoSided("M2")),
        memory -> {
          MovingMean means = new MovingMean(memory.part("means"), p, lambda, false);
          MovingMean excess = new MovingMean(memory.part("squares"), p, lambda, false);
          double[] work = new double[p];
          return (sample, out) -> {
            out.put(0, means.add(sample));
            for (int k = 0; k < p; k++) {
              work[k] = Marginals.meanSquare(sample, k) - 1;
            }
            excess.add(Math.sqrt((double) sample.size() / n), work);
            for (int k = 0; k < p; k++) {
              work[k] = excess.values()[k] + offset;
            }
            Cholesky.solve(factor, p, work, work);
            out.put(1, n * (2 - lambda) / (2 * lambda) * Vectors.squaredLength(work));
          };
        });
  }

  private static double[] factorOfSquares(Baseline baseline) {
    int p = baseline.dimension();
    double[] squares =
        IntStream.range(0, p * p)
            .mapToDouble(at -> Math.pow(baseline.correlation(at / p, at % p), 2))
            .toArray();
    double[] factor = new double[p * p];
    Cholesky.factor(squares, p, factor);
    return factor;
  }
}
