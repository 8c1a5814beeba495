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
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.sparse.internal.solver.GraphicalLasso;
import org.covarion.math.linear.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * The penalised likelihood ratio. With S the covariance of the whitened rows and Ω the minimiser of
 * tr ΩS − ln det Ω + ρ‖Ω‖₁, the statistic is tr S − tr ΩS + ln det Ω. The diagonal is penalised
 * too, so the statistic can be negative. A subgroup costs one cold {@link GraphicalLasso}.
 *
 * <p>Source: Li, Wang and Yeh (2013), as in Ebadi, Chenouri, Lin and Steiner (2021), equations 11
 * and 12. The source has n &gt; p in mind; the estimate exists for any n ≥ 2.
 */
@Component(service = ChartProvider.class)
public final class PlrProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public PlrProvider() {
    super(
        new Description(
            "plr",
            "sparse",
            "Penalised likelihood ratio",
            "Judges each subgroup by a covariance estimate in which weak links between variables"
                + " are set to zero. Suits large subgroups, and a change in a few variances or"
                + " correlations. A shift of the mean leaves it alone.",
            Provenance.DEFINED,
            "Li et al. (2013), as in Ebadi et al. (2021), equations 11 and 12"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.CORRELATION)
            .needing(Sizes.atLeast(2))
            .memoryless()
            .invariant(Invariance.TRIANGULAR)
            .reading(Input.SCATTER),
        Penalty.PARAMETER);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    return SubgroupLasso.blueprint(
        setup,
        "PLR",
        setup.size() - 1,
        Sample::scatter,
        (s, fit) -> Vectors.trace(s, p) - fit.misfit(s));
  }
}
