package org.covarion.charts.shewhart.internal.marginal;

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
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.LargestVariance;
import org.osgi.service.component.annotations.Component;

/**
 * The largest T_k = Σ_j (z_jk + ξ_k)², where ξ_k is d with the sign of z̄_k. That is Σ_j z_jk² +
 * 2nd·|z̄_k| + nd², so d = 0 gives n·VMAX. A step costs O(np²).
 *
 * <p>Source: Machado et al. (2009), described in Ebadi et al., section 5. They plot T for each of
 * two variables against one limit; the largest signals just as those do, and serves for any p. The
 * offset d is fixed here, whether or not the means move the same way.
 */
@Component(service = ChartProvider.class)
public final class NoncentralChiSquaredProvider implements ChartProvider {
  private static final Parameter<Double> OFFSET =
      Parameter.real(
          "d",
          "Offset in standard deviations; more favours the mean over the spread",
          Range.closed(0, 100),
          0.8);

  @Override
  public Description description() {
    return new Description(
        "noncentral-chi2",
        "shewhart",
        "Non-central χ²",
        "The largest of the variables' sums of squares, each taken about a point set back from"
            + " the target. One statistic that rises with a shifted mean or a larger variance.",
        Provenance.RECONSTRUCTED,
        "Machado et al. (2009), as described in Ebadi et al., section 5");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(OFFSET);
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE).memoryless();
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    double d = setup.get(OFFSET);
    Margins.Statistic sumOfSquares =
        (sample, k) ->
            n
                * (LargestVariance.variance(sample, k)
                    + d * (2 * Math.abs(sample.standardizedMean()[k]) + d));
    return Blueprint.of(
        ChartComponent.upper("T"),
        memory -> (sample, out) -> out.put(0, Margins.largest(sample, sumOfSquares)));
  }
}
