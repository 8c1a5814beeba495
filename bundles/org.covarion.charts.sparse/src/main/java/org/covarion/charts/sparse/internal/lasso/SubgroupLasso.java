package org.covarion.charts.sparse.internal.lasso;

import java.util.function.Function;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Scatter;
import org.covarion.api.chart.Setup;
import org.covarion.charts.sparse.internal.solver.GraphicalLasso;
import org.covarion.charts.sparse.internal.solver.Shrinkage;

/**
 * The graphical lasso of each subgroup's own covariance matrix, towards 0 and from a cold start.
 */
final class SubgroupLasso {
  private SubgroupLasso() {}

  /** What a chart plots. */
  @FunctionalInterface
  interface Statistic {
    /** Takes S and the solver that has just fitted it. */
    double of(double[] s, GraphicalLasso fit);
  }

  /** Returns the blueprint of a chart whose S is a scatter over its degrees of freedom. */
  static Blueprint blueprint(
      Setup setup, String name, int freedom, Function<Sample, Scatter> form, Statistic statistic) {
    int p = setup.dimension();
    GraphicalLasso.Problem problem =
        new GraphicalLasso.Problem(p, Penalty.of(setup, freedom), Shrinkage.TO_ZERO);
    return Blueprint.of(
        ChartComponent.upper(name),
        memory -> {
          GraphicalLasso fit = problem.cold();
          double[] s = new double[p * p];
          return (sample, out) -> {
            double[] scatter = form.apply(sample).matrix();
            for (int at = 0; at < s.length; at++) {
              s[at] = scatter[at] / freedom;
            }
            boolean converged = fit.solve(s);
            Penalty.put(out, statistic.of(s, fit), converged);
          };
        });
  }
}
