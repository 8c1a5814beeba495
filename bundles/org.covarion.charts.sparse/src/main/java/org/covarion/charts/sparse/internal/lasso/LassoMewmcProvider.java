package org.covarion.charts.sparse.internal.lasso;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.sparse.internal.solver.GraphicalLasso;
import org.covarion.charts.sparse.internal.solver.Shrinkage;
import org.covarion.math.linear.Vectors;
import org.covarion.math.statistic.MovingCovariance;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The lasso form of the MEWMC chart. With Z the {@link MovingCovariance}, from I, and Ω the
 * minimiser of tr ΩZ − ln det Ω + ρ‖Ω − I‖₁, the statistic is tr Z − tr ΩZ + ln det Ω. It is 0
 * while every entry of Z is within ρ of I. A sample costs one warm {@link GraphicalLasso}.
 *
 * <p>Source: Yeh, Li and Wang (2012), as in Ebadi, Chenouri, Lin and Steiner (2021), equations 21
 * and 12. The source is for individuals, and starts Z at the first uu′, which a constant limit
 * takes for a change. Here a subgroup enters as its mean uu′.
 */
@Component(service = ChartProvider.class)
public final class LassoMewmcProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public LassoMewmcProvider() {
    super(
        new Description(
            "lasso-mewmc",
            "sparse",
            "LMEWMC",
            "The likelihood ratio of a moving covariance matrix whose small departures from the"
                + " baseline are ignored. Suits a lasting change in a few variances or correlations"
                + " among many, with individuals too.",
            Provenance.DEFINED,
            "Yeh et al. (2012), as in Ebadi et al. (2021), equations 21 and 12"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .invariant(Invariance.TRIANGULAR)
            .reading(Input.MOMENTS),
        Weights.LAMBDA,
        Penalty.PARAMETER);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA);
    double penalty = Penalty.of(setup, Weights.effectiveRows(lambda, setup.size()));
    GraphicalLasso.Problem problem = new GraphicalLasso.Problem(p, penalty, Shrinkage.TO_IDENTITY);
    return Blueprint.of(
        ChartComponent.upper("PLR"),
        memory -> {
          MovingCovariance covariance = new MovingCovariance(memory, p, lambda);
          GraphicalLasso fit = problem.warm(memory);
          return (sample, out) -> {
            double[] z = covariance.add(sample);
            boolean converged = fit.solve(z);
            Penalty.put(out, Vectors.trace(z, p) - fit.misfit(z), converged);
          };
        });
  }
}
