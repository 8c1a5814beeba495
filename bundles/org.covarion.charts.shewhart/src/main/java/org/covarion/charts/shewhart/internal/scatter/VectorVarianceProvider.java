package org.covarion.charts.shewhart.internal.scatter;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.shewhart.internal.Textbooks;
import org.covarion.math.linear.Correlations;
import org.covarion.math.linear.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * VV = tr S², the sum of the squared entries of the covariance matrix of the standardised
 * variables. The sources use raw variables, which would depend on the units. Limits are calibrated,
 * as Djauhari et al. (2016) advise; the textbook ones are tr R² ± 3√(8·tr R⁴/(n − 1)).
 *
 * <p>Source: Djauhari, Mashuri and Herwindiati (2008), as described by Ebadi et al. (2021), section
 * 4.
 */
@Component(service = ChartProvider.class)
public final class VectorVarianceProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public VectorVarianceProvider() {
    super(
        new Description(
            "vector-variance",
            "shewhart",
            "Vector variance",
            "The sum of the squares of all the standardised variances and covariances. Works with"
                + " subgroups smaller than p.",
            Provenance.RECONSTRUCTED,
            "Djauhari et al. (2008, 2016), as described by Ebadi et al. (2021), section 4"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.atLeast(2))
            .memoryless()
            .reading(Input.SCATTER));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double nu = setup.size() - 1;
    return Blueprint.of(
            ChartComponent.twoSided("VV"),
            memory ->
                (sample, out) ->
                    out.put(
                        0,
                        Vectors.squaredLength(sample.standardizedScatter().matrix()) / (nu * nu)))
        .withTextbook(
            "three sigma",
            alpha -> {
              RealMatrix square =
                  MatrixUtils.createRealMatrix(Correlations.of(setup.baseline())).power(2);
              return List.of(
                  Textbooks.sigmas(
                      square.getTrace(), Math.sqrt(8 / nu) * square.getFrobeniusNorm(), alpha));
            });
  }
}
