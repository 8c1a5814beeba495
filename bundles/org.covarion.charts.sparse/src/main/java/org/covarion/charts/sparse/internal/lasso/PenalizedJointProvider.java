package org.covarion.charts.sparse.internal.lasso;

import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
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
 * One chart for sparse changes in the mean and the covariance. From m = 0 and Z = I, m = λū + (1 −
 * λ)m and Z is the {@link MovingCovariance}. A {@link JointFit} gives μ and Ω. The statistic is the
 * likelihood ratio tr Z − tr ΩR(μ) + ln det Ω, or the distance tr W − ln det W − p + μ′μ for W =
 * Ω⁻¹. A sample costs a few warm {@link GraphicalLasso} solves.
 *
 * <p>Source: Wang, Yeh and Li (2014), from the description in Ebadi, Chenouri, Lin and Steiner
 * (2021), section 5. That tells of two charts for individuals, but not how they differ, so the two
 * forms here are stand-ins. They take subgroups too.
 */
@Component(service = ChartProvider.class)
public final class PenalizedJointProvider extends AbstractChartProvider {
  private static final Parameter<Double> MEAN_PENALTY =
      Parameter.derived(
          "mean-penalty",
          "Twice the distance that a whitened mean must move to count",
          new Domain.Real(Range.atLeast(0)),
          "twice the penalty");
  private static final Parameter<Form> FORM =
      Parameter.choice(
          "form",
          "Plot the likelihood ratio, or the estimate's distance from the baseline",
          Form.RATIO);

  private enum Form {
    RATIO,
    DISTANCE
  }

  /** Declares the chart. */
  public PenalizedJointProvider() {
    super(
        new Description(
            "penalized-joint",
            "sparse",
            "Penalised joint chart",
            "One chart for a lasting change in a few means, variances or correlations among many."
                + " Its two forms are stand-ins, and not the authors' own statistics.",
            Provenance.ADAPTED,
            "After Wang et al. (2014), as described in Ebadi et al. (2021), section 5"),
        Traits.detecting(
                Change.MEAN, Change.SPREAD_INCREASE, Change.SPREAD_DECREASE, Change.CORRELATION)
            .invariant(Invariance.TRIANGULAR)
            .reading(Input.MOMENTS),
        Weights.LAMBDA,
        Penalty.PARAMETER,
        MEAN_PENALTY,
        FORM);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    double lambda = setup.get(Weights.LAMBDA);
    double penalty = Penalty.of(setup, Weights.effectiveRows(lambda, setup.size()));
    double meanPenalty = setup.get(MEAN_PENALTY, 2 * penalty);
    boolean ratio = setup.get(FORM) == Form.RATIO;
    GraphicalLasso.Problem problem = new GraphicalLasso.Problem(p, penalty, Shrinkage.TO_IDENTITY);
    return Blueprint.of(
        ChartComponent.upper(ratio ? "PLR" : "distance"),
        memory -> {
          double[] m = memory.array("mean", p);
          MovingCovariance covariance = new MovingCovariance(memory, p, lambda);
          JointFit fit = new JointFit(memory, problem, meanPenalty);
          return (sample, out) -> {
            Weights.smooth(m, lambda, sample.mean());
            double[] z = covariance.add(sample);
            boolean converged = fit.solve(m, z);
            Penalty.put(
                out, ratio ? Vectors.trace(z, p) - fit.misfit() : fit.distance(), converged);
          };
        });
  }
}
