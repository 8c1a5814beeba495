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

  private static final int PAIR_TURNS = 8;

  /** A residual variance this small a part of the whole is rounding error. */
  private static final double SINGULAR = 1e-12;

  private final int p;
  private final Problem problem;
  private final boolean warm;
  private final Screen screen;
  private final Block block;
  private final Estimate guess;
  private final Estimate answer;

  /** Numbers whose product is det Ω. */
  private final double[] pivots;

  private double logDeterminant;

  /** W and Ω, as p × p matrices. */
  record Estimate(double[] covariance, double[] precision) {
    void setIdentity(int p) {
      for (int k = 0; k < p; k++) {
        covariance[k * p + k] = 1;
        precision[k * p + k] = 1;
      }
    }
  }

  private GraphicalLasso(Problem problem, boolean warm, double[] covariance, double[] precision) {
    p = problem.p();
    this.problem = problem;
    this.warm = warm;
    screen = new Screen(p, problem.penalty());
    block = new Block(p, problem.penalty(), problem.shrinkage(), problem.tolerance());
    guess = new Estimate(new double[p * p], new double[p * p]);
    guess.setIdentity(p);
    answer = new Estimate(covariance, precision);
    answer.setIdentity(p);
    pivots = new double[p];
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
    if (warm) {
      System.arraycopy(covariance(), 0, guess.covariance(), 0, p * p);
      System.arraycopy(precision(), 0, guess.precision(), 0, p * p);
    }
    Arrays.fill(covariance(), 0);
    Arrays.fill(precision(), 0);
    boolean converged = true;
    int[] order = screen.begin();
    int from = 0;
    while (from < p) {
      int to = screen.grow(s, from);
      if (to - from == 1) {
        solveAlone(s, order[from]);
      } else if (to - from > 2 || !solvePair(s, order[from], order[from + 1])) {
        block.load(s, order, from, to);
        converged &= block.solve(guess);
        block.store(answer, pivots);
      }
      from = to;
    }
    logDeterminant = Vectors.logProduct(pivots, p, 1);
    return converged;
  }

  private void solveAlone(double[] s, int k) {
    double variance = variance(s, k, 0);
    pivots[k] = 1 / variance;
    covariance()[k * p + k] = variance;
    precision()[k * p + k] = pivots[k];
  }

  /**
   * The covariance of a pair is that of S less ρ, and each variance follows from the other. They
   * are first taken as free of their bounds. Returns false, having set nothing, if they do not
   * settle.
   */
  private boolean solvePair(double[] s, int k, int l) {
    double link = s[k * p + l] - Math.copySign(problem.penalty(), s[k * p + l]);
    double square = link * link;
    double second = variance(s, l, Math.sqrt(0.25 + square) - 0.5);
    for (int turn = 0; turn < PAIR_TURNS; turn++) {
      double first = variance(s, k, square / second);
      double explained = square / first;
      double before = second;
      second = variance(s, l, explained);
      double residual = second - explained;
      if (residual > SINGULAR * second
          && Math.abs(second - before) <= problem.tolerance() * residual) {
        pivots[k] = 1 / first;
        pivots[l] = 1 / residual;
        double scale = pivots[k] * pivots[l];
        setPair(covariance(), k, l, first, link, second);
        setPair(precision(), k, l, scale * second, -scale * link, pivots[l]);
        return true;
      }
    }
    return false;
  }

  private double variance(double[] s, int k, double explained) {
    return problem.shrinkage().variance(s[k * p + k], explained, problem.penalty());
  }

  private void setPair(double[] matrix, int k, int l, double first, double link, double second) {
    matrix[k * p + k] = first;
    matrix[k * p + l] = link;
    matrix[l * p + k] = link;
    matrix[l * p + l] = second;
  }

  /** Lends Ω. */
  public double[] precision() {
    return answer.precision();
  }

  /** Lends W = Ω⁻¹. */
  public double[] covariance() {
    return answer.covariance();
  }

  /** Returns tr ΩA − ln det Ω, by which Ω misfits a covariance matrix A. */
  public double misfit(double[] a) {
    return Vectors.dot(precision(), a) - logDeterminant;
  }

  /** Returns tr W − ln det W − p, the distance of the estimate from I. */
  public double deviance() {
    return Vectors.trace(covariance(), p) + logDeterminant - p;
  }
}
