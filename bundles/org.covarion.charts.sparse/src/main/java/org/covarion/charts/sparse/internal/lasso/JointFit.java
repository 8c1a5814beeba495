package org.covarion.charts.sparse.internal.lasso;

import java.util.Arrays;
import org.covarion.api.chart.Memory;
import org.covarion.charts.sparse.internal.solver.GraphicalLasso;
import org.covarion.charts.sparse.internal.solver.Lasso;
import org.covarion.math.linear.Vectors;

/**
 * A sparse mean μ and precision Ω for a moving mean m and a moving second moment Z. With R(μ) = Z −
 * mm′ + (m − μ)(m − μ)′, it minimises tr ΩR(μ) − ln det Ω + κ‖μ‖₁ + ρ‖Ω − I‖₁ over μ and Ω in turn.
 *
 * <p>The sum is convex in each but not in both, so the turns always begin at Ω = I. The graphical
 * lasso has one solution, so its warm start changes only the time that it takes.
 */
final class JointFit {
  private static final int MOST_TURNS = 200;

  private final int p;
  private final double tolerance;
  private final GraphicalLasso spread;
  private final Lasso centre;
  private final double[][] weights;
  private final double[] pull;
  private final double[] mean;
  private final double[] previous;
  private final double[] scatter;

  JointFit(Memory memory, GraphicalLasso.Problem problem, double meanPenalty) {
    p = problem.p();
    tolerance = problem.tolerance();
    spread = problem.warm(memory);
    // The terms in μ are twice ½μ′Ωμ − (Ωm)′μ + (κ/2)‖μ‖₁.
    centre = new Lasso(p, meanPenalty / 2);
    weights = new double[p][p];
    pull = new double[p];
    mean = new double[p];
    previous = new double[p];
    scatter = new double[p * p];
  }

  /** Fits μ and Ω, and returns whether it converged. */
  boolean solve(double[] m, double[] z) {
    for (int k = 0; k < p; k++) {
      Arrays.fill(weights[k], 0);
      weights[k][k] = 1;
      mean[k] = 0;
    }
    boolean sound = fitMean(m);
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      sound &= fitPrecision(m, z);
      System.arraycopy(mean, 0, previous, 0, p);
      if (!sound || !fitMean(m)) {
        return false;
      }
      if (hasSettled()) {
        return true;
      }
    }
    return false;
  }

  /** Returns tr ΩR(μ) − ln det Ω. */
  double misfit() {
    return spread.misfit(scatter);
  }

  /** Returns tr W − ln det W − p + μ′μ, for W = Ω⁻¹. */
  double distance() {
    return spread.deviance() + Vectors.squaredLength(mean);
  }

  private boolean fitMean(double[] m) {
    for (int k = 0; k < p; k++) {
      pull[k] = Vectors.dot(weights[k], m);
    }
    return centre.solve(weights, pull, p, Lasso.NONE, mean, tolerance);
  }

  private boolean fitPrecision(double[] m, double[] z) {
    for (int i = 0; i < p; i++) {
      for (int j = 0; j < p; j++) {
        scatter[i * p + j] = z[i * p + j] - m[i] * m[j] + (m[i] - mean[i]) * (m[j] - mean[j]);
      }
      // After a long spell far from target, rounding can make the difference negative.
      scatter[i * p + i] = Math.max(0, scatter[i * p + i]);
    }
    boolean converged = spread.solve(scatter);
    for (int k = 0; k < p; k++) {
      System.arraycopy(spread.precision(), k * p, weights[k], 0, p);
    }
    return converged;
  }

  private boolean hasSettled() {
    for (int k = 0; k < p; k++) {
      if (Math.abs(mean[k] - previous[k]) > tolerance * (1 + Math.abs(mean[k]))) {
        return false;
      }
    }
    return true;
  }
}
