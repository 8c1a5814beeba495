package org.covarion.charts.sparse.internal.solver;

import java.util.Arrays;
import org.covarion.api.chart.Memory;
import org.covarion.math.linear.Vectors;

/**
 * Finds the positive definite Ω that minimises tr ΩS − ln det Ω + ρ‖Ω − T‖₁, where the norm sums
 * all p² absolute values and T is 0 or I. With ρ &gt; 0 there is just one, for a singular S too.
 * Matrices are held row by row. For one thread; solving allocates nothing.
 *
 * <p>A {@link Screen} splits the variables into independent blocks, and each {@link Block} is
 * solved alone. A sweep over m variables with k neighbours each costs O(km²), and the determinant
 * O(m³).
 *
 * <p>The ascent is that of Friedman, Hastie and Tibshirani's graphical lasso, with a step for the
 * diagonal that allows the identity as a target.
 */
public final class GraphicalLasso {
  /** The tolerance that leaves a chart's statistic with about seven good digits. */
  public static final double TOLERANCE = 1e-7;

  private final int p;
  private final boolean warm;
  private final Screen screen;
  private final Block block;
  private final double[] covariance;
  private final double[] precision;
  private double logDeterminant;

  private GraphicalLasso(Problem problem, boolean warm, double[] covariance, double[] precision) {
    p = problem.p();
    this.warm = warm;
    this.covariance = covariance;
    this.precision = precision;
    screen = new Screen(p, problem.penalty());
    block = new Block(p, problem.penalty(), problem.shrinkage(), problem.tolerance());
    forget();
  }

  /**
   * What stays the same from one S to the next.
   *
   * @param penalty ρ, above 0
   * @param tolerance the solver stops when a sweep changes no column of W = Ω⁻¹ by more than this
   *     part of its variable's residual variance, 1/Ω_jj
   */
  public record Problem(int p, double penalty, Shrinkage shrinkage, double tolerance) {
    /** A problem with the usual tolerance. */
    public Problem(int p, double penalty, Shrinkage shrinkage) {
      this(p, penalty, shrinkage, TOLERANCE);
    }

    /** Returns a solver whose answer depends on S alone, to the bit. */
    public GraphicalLasso cold() {
      return new GraphicalLasso(this, false, new double[p * p], new double[p * p]);
    }

    /** Returns a solver that starts from its last answer, which it keeps in a chart's memory. */
    public GraphicalLasso warm(Memory memory) {
      return new GraphicalLasso(
          this, true, memory.array("estimate", p * p), memory.array("precision", p * p));
    }
  }

  /**
   * Solves for a symmetric S with no negative eigenvalue.
   *
   * @return whether it converged; if not, each block at fault has the best diagonal Ω instead
   */
  public boolean solve(double[] s) {
    if (!warm) {
      forget();
    }
    boolean converged = true;
    logDeterminant = 0;
    int[] order = screen.begin();
    int from = 0;
    while (from < p) {
      int to = screen.grow(s, from);
      block.load(s, order, from, to);
      converged &= block.solve(covariance, precision);
      block.store(covariance, precision);
      logDeterminant += block.logDeterminant();
      from = to;
    }
    return converged;
  }

  /** Lends Ω. */
  public double[] precision() {
    return precision;
  }

  /** Lends W = Ω⁻¹. */
  public double[] covariance() {
    return covariance;
  }

  /** Returns tr ΩA − ln det Ω, by which Ω misfits a covariance matrix A. */
  public double misfit(double[] a) {
    return Vectors.dot(precision, a) - logDeterminant;
  }

  /** Returns tr W − ln det W − p, the distance of the estimate from I. */
  public double deviance() {
    return Vectors.trace(covariance, p) + logDeterminant - p;
  }

  private void forget() {
    Arrays.fill(covariance, 0);
    Arrays.fill(precision, 0);
    for (int k = 0; k < p; k++) {
      covariance[k * p + k] = 1;
      precision[k * p + k] = 1;
    }
  }
}
