package org.covarion.charts.shewhart.internal.scatter;

import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.covarion.math.law.NormalScore;
import org.osgi.service.component.annotations.Component;

/**
 * Tang and Barnett's decomposition. With C the lower Cholesky factor of the whitened scatter, each
 * C_jj² is χ² on n − j degrees of freedom, and the sum of squares below it is χ² on p − j. All 2p −
 * 1 terms are independent, so the sum of their squared normal scores is χ² on 2p − 1. The order of
 * the variables matters: put the most important first.
 *
 * <p>With 1 &lt; n ≤ p only the first n − 1 columns exist, and give 2(n − 1) terms with the same
 * laws. The authors reduce the dimension instead, which drops what the later variables have to say.
 * An estimated Σ0 is put in place of the true one, as they do, and the limits allow for it.
 *
 * <p>Source: Yen and Shiau (2010), equation 4.4, where Z² = Φ⁻¹(...) is a misprint for Z.
 */
@Component(service = ChartProvider.class)
public final class TangBarnettProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public TangBarnettProvider() {
    super(
        new Description(
            "tang-barnett",
            "shewhart",
            "Tang-Barnett decomposition",
            "Splits the subgroup's covariance into independent conditional variances and"
                + " regressions, and adds their squared normal scores. Sees every kind of change in"
                + " covariance.",
            Provenance.PUBLISHED,
            "Tang and Barnett (1996), as in Yen and Shiau (2010), equation 4.4"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .needing(Sizes.atLeast(2))
            .memoryless()
            .invariant(Invariance.TRIANGULAR)
            .reading(Input.SCATTER));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int columns = Math.min(p, setup.size() - 1);
    NormalScore[] variances = scores(setup.size() - 1, columns);
    NormalScore[] regressions = scores(p - 1, Math.min(columns, p - 1));
    return Blueprint.of(
        ChartComponent.upper("T").withLaw(Laws.chiSquared(variances.length + regressions.length)),
        memory -> (sample, out) -> out.put(0, statistic(sample, variances, regressions)));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "Yen and Shiau (2010), Table 2", "tang-barnett", 2, 5, 14.15625, 370.37, 0.01));
  }

  private static NormalScore[] scores(int firstFreedom, int count) {
    return IntStream.range(0, count)
        .mapToObj(j -> new NormalScore(Laws.chiSquared(firstFreedom - j)))
        .toArray(NormalScore[]::new);
  }

  private static double statistic(
      Sample sample, NormalScore[] variances, NormalScore[] regressions) {
    int p = sample.dimension();
    double[] factor = sample.scatter().cholesky();
    double sum = 0;
    for (int j = 0; j < variances.length; j++) {
      if (factor[j * p + j] == 0) {
        return Double.POSITIVE_INFINITY;
      }
      double below = 0;
      for (int i = j + 1; i < p; i++) {
        below += square(factor[i * p + j]);
      }
      sum += square(variances[j].of(square(factor[j * p + j])));
      sum += j < p - 1 ? square(regressions[j].of(below)) : 0;
    }
    return sum;
  }

  private static double square(double x) {
    return x * x;
  }
}
