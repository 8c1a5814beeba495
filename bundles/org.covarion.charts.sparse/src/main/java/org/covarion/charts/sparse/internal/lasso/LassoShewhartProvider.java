package org.covarion.charts.sparse.internal.lasso;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.sparse.internal.solver.GraphicalLasso;
import org.osgi.service.component.annotations.Component;

/**
 * The lasso chart for fewer rows than variables. With S = (1/n)Σuu′ and Ω the minimiser of tr ΩS −
 * ln det Ω + ρ‖Ω‖₁, the statistic is tr W − ln det W − p for W = Ω⁻¹. A subgroup costs one cold
 * {@link GraphicalLasso}.
 *
 * <p>Source: Maboudou-Tchao and Agboto (2013), as in Ebadi, Chenouri, Lin and Steiner (2021),
 * equation 14. The review prints S without its divisor n, which would put W near nI in control.
 */
@Component(service = ChartProvider.class)
public final class LassoShewhartProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public LassoShewhartProvider() {
    super(
        new Description(
            "lasso-shewhart",
            "sparse",
            "Lasso Shewhart",
            "Measures how far a sparse estimate of each subgroup's covariance is from the baseline."
                + " Works with fewer rows than variables, down to individuals; a shift of the mean"
                + " also sets it off.",
            Provenance.DEFINED,
            "Maboudou-Tchao and Agboto (2013), as in Ebadi et al. (2021), equation 14"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION)
            .memoryless()
            .invariant(Invariance.TRIANGULAR)
            .reading(Input.MOMENTS),
        Penalty.PARAMETER);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return SubgroupLasso.blueprint(
        setup, "deviance", setup.size(), Sample::scatterAboutTarget, (s, fit) -> fit.deviance());
  }
}
