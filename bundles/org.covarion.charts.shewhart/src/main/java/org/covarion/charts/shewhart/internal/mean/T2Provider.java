package org.covarion.charts.shewhart.internal.mean;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * Hotelling's T² = n·ū′ū, the squared Mahalanobis distance of a subgroup's mean from μ0. With known
 * parameters it is χ² on p degrees of freedom. With a mean from N rows and a covariance on ν
 * degrees of freedom, it is (1 + n/N)·pν/(ν − p + 1) times F on p and ν − p + 1.
 *
 * <p>Source: Chowdhury (2025), section 2.4. His section 4.2 misprints that denominator as m(n − p).
 */
@Component(service = ChartProvider.class)
public final class T2Provider extends AbstractChartProvider {
  /** Declares the chart. */
  public T2Provider() {
    super(
        new Description(
            "t2",
            "shewhart",
            "Hotelling T²",
            "The squared distance of the sample mean from its target, allowing for the"
                + " correlations. The standard chart for a sudden shift of the mean.",
            Provenance.PUBLISHED,
            "Hotelling (1947), as in Chowdhury (2025), section 2.4"),
        Traits.detecting(Change.MEAN)
            .memoryless()
            .invariant(Invariance.AFFINE)
            .reading(Input.MEAN)
            // A forecast soon follows a step in the mean, and leaves only a small, lasting shift.
            .preferred(situation -> situation.filtered() ? 10 : 50));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int n = setup.size();
    ChartComponent known = ChartComponent.upper("T2").withLaw(Laws.chiSquared(p));
    ChartComponent component =
        setup
            .baseline()
            .estimation()
            .filter(fit -> fit.degreesOfFreedom() > p - 1)
            .map(fit -> known.withPredictiveLaw(predictiveLaw(p, n, fit)))
            .orElse(known);
    return Blueprint.of(
        component, memory -> (sample, out) -> out.put(0, n * Vectors.squaredLength(sample.mean())));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    Baseline baseline =
        Baseline.of(
            List.of("x1", "x2", "x3"),
            new double[3],
            new double[][] {{1, 0.9, 0.9}, {0.9, 1, 0.9}, {0.9, 0.9, 1}});
    return List.of(
        new ReferenceCase.Statistic(
            "Chowdhury (2025), section 2.4",
            "t2",
            baseline,
            new double[][][] {{{2, 0, 0}}},
            27.14,
            0.005));
  }

  private static Law predictiveLaw(int p, int n, Estimation fit) {
    return Laws.hotelling(p, fit.degreesOfFreedom(), 1 + (double) n / fit.rows());
  }
}
