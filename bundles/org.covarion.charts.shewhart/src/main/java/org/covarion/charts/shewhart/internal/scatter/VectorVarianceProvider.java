package org.covarion.charts.shewhart.internal.scatter;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Limits;
import org.covarion.charts.shewhart.internal.example.ScatterExample;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * The vector variance VV = tr S², the sum of the squares of all entries of the subgroup's
 * covariance matrix. Unlike det S it is of use when n ≤ p. It costs O(p²) given S.
 *
 * <p>The textbook limits are tr P² ± z·√(8·tr P⁴/(n − 1)), where P is the in-control correlation
 * matrix. They are for large n, and at small n they give many false alarms.
 *
 * <p>Source: Djauhari, Mashuri and Herwindiati (2008), as described in Ebadi et al., section 4.
 * They take S in the data's units, so that the variable with the largest numbers rules the chart.
 * Here S is that of the standardised variables.
 */
@Component(service = ChartProvider.class)
public final class VectorVarianceProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "vector-variance",
        "shewhart",
        "Vector variance",
        "The sum of the squared variances and covariances of the standardised variables. Takes the"
            + " place of the generalized variance when subgroups are too small for it.",
        Provenance.RECONSTRUCTED,
        "Djauhari, Mashuri and Herwindiati (2008), as described in Ebadi et al., section 4");
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
        .needing(Sizes.atLeast(2))
        .memoryless()
        .reading(Input.SCATTER);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    Baseline baseline = setup.baseline();
    double nu = setup.size() - 1;
    return Blueprint.of(
            ChartComponent.twoSided("VV"),
            memory ->
                (sample, out) ->
                    out.put(
                        0,
                        Vectors.squaredLength(sample.standardizedScatter().matrix()) / (nu * nu)))
        .withTextbook("large-sample normal", alpha -> List.of(normalLimits(baseline, nu, alpha)));
  }

  private static Limits normalLimits(Baseline baseline, double nu, double alpha) {
    double centre = CorrelationTraces.ofSquare(baseline);
    double deviation = Math.sqrt(8 * CorrelationTraces.ofFourthPower(baseline) / nu);
    double width = Laws.NORMAL.upperQuantile(alpha / 2) * deviation;
    return new Limits(Math.max(centre - width, 0), centre + width);
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(ScatterExample.derived("vector-variance", 2.808611));
  }
}
