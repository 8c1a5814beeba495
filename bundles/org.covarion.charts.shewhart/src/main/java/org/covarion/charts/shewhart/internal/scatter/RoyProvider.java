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
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Scatter;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.osgi.service.component.annotations.Component;

/**
 * Roy's largest and smallest roots: the extreme eigenvalues of Σ0⁻¹S, where S has divisor n − 1.
 * They are the greatest and least ratio of observed to in-control variance among all linear
 * combinations of the variables. A step costs O(p³). The smallest is 0 for a singular subgroup.
 *
 * <p>Source: Roy's union-intersection test, as described in Yeh, Lin and McGrath (2006), section
 * 15.
 */
@Component(service = ChartProvider.class)
public final class RoyProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "roy",
        "shewhart",
        "Roy's extreme eigenvalues",
        "The largest and the smallest factor by which the variance has changed in any direction."
            + " Suits a fault that acts along one direction that you cannot name beforehand.",
        Provenance.RECONSTRUCTED,
        "Roy's test, as described in Yeh, Lin and McGrath (2006), section 15");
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
    return Blueprint.of(
        List.of(ChartComponent.upper("largest"), ChartComponent.lower("smallest")),
        memory -> RoyProvider::update);
  }

  private static void update(Sample sample, Readings out) {
    Scatter scatter = sample.scatter();
    double[] roots = scatter.eigenvalues();
    int nu = scatter.degreesOfFreedom();
    out.put(0, roots[0] / nu);
    out.put(1, scatter.isSingular() ? 0 : roots[roots.length - 1] / nu);
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "Quadrature of the joint density of the eigenvalues", "roy", 2, 5, 5, 392.98, 0.01));
  }
}
