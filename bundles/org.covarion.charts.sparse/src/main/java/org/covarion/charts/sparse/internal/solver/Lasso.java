package org.covarion.charts.sparse.internal.solver;

import java.util.Arrays;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Vectors;

/**
 * Minimises ½β′Aβ − b′β + ρ‖β‖₁ for a positive definite A, by coordinate descent. Where that is
 * slow, as it is when A is nearly singular, it solves for the nonzero coefficients directly. For
 * one thread; it allocates nothing.
 */
public final class Lasso {
  /** Stands for the variable that is left out, where none is. */
  public static final int NONE = -1;

  private static final int PASSES_BETWEEN_JUMPS = 8;
  private static final int MOST_PASSES = 400;

  private final double penalty;
  private final double[] fitted;
  private final int[] active;
  private final double[] gram;
  private final double[] goal;
  private double firstMove;

  /** Makes the work space for up to p coefficients. */
  public Lasso(int p, double penalty) {
    this.penalty = penalty;
    fitted = new double[p];
    active = new int[p];
    gram = new double[p * p];
    goal = new double[p];
  }

  /**
   * Improves β in place, until a pass moves no entry of the gradient by more than the tolerance.
   *
   * @param a the rows of A, of which the leading m × m part is read
   * @param omitted a variable whose coefficient is zero and stays so, or {@link #NONE}
   * @return whether it got there
   */
  public boolean solve(
      double[][] a, double[] b, int m, int omitted, double[] beta, double tolerance) {
    multiply(a, m, beta);
    firstMove = pass(a, b, m, omitted, beta);
    double move = firstMove;
    for (int passes = 1; move > tolerance && passes < MOST_PASSES; passes++) {
      if (passes % PASSES_BETWEEN_JUMPS == 0) {
        if (!jump(a, b, m, beta)) {
          return false;
        }
        multiply(a, m, beta);
      }
      move = pass(a, b, m, omitted, beta);
    }
    return move <= tolerance;
  }

  /** Lends Aβ. */
  double[] fitted() {
    return fitted;
  }

  /** The largest move of the first pass, which tells how good the starting β was. */
  double firstMove() {
    return firstMove;
  }

  private void multiply(double[][] a, int m, double[] beta) {
    Arrays.fill(fitted, 0, m, 0);
    for (int i = 0; i < m; i++) {
      if (beta[i] != 0) {
        Vectors.addMultiple(beta[i], a[i], fitted, m);
      }
    }
  }

  private double pass(double[][] a, double[] b, int m, int omitted, double[] beta) {
    double largest = 0;
    for (int i = 0; i < m; i++) {
      double residual = b[i] - fitted[i];
      if ((beta[i] != 0 || Math.abs(residual) > penalty) && i != omitted) {
        double curvature = a[i][i];
        double pull = residual + curvature * beta[i];
        double next =
            Math.abs(pull) > penalty ? (pull - Math.copySign(penalty, pull)) * (1 / curvature) : 0;
        double step = next - beta[i];
        beta[i] = next;
        Vectors.addMultiple(step, a[i], fitted, m);
        largest = Math.max(largest, Math.abs(step) * curvature);
      }
    }
    return largest;
  }

  /**
   * Moves to the minimum among vectors with the signs of β. A coefficient that reaches zero on the
   * way is dropped, and the move goes on without it.
   *
   * @return false if A proves not to be positive definite
   */
  private boolean jump(double[][] a, double[] b, int m, double[] beta) {
    int blocking;
    do {
      int count = 0;
      for (int i = 0; i < m; i++) {
        if (beta[i] != 0) {
          goal[count] = b[i] - Math.copySign(penalty, beta[i]);
          active[count++] = i;
        }
      }
      if (!solveActive(a, count)) {
        return false;
      }
      blocking = advance(beta, count);
    } while (blocking != NONE);
    return true;
  }

  /** Replaces the goal by its product with the inverse of the active part of A. */
  private boolean solveActive(double[][] a, int count) {
    for (int k = 0; k < count; k++) {
      for (int l = 0; l <= k; l++) {
        gram[k * count + l] = a[active[k]][active[l]];
      }
    }
    if (Cholesky.factor(gram, count, gram) < count) {
      return false;
    }
    Cholesky.solve(gram, count, goal, goal);
    Cholesky.solveTransposed(gram, count, goal);
    return true;
  }

  /** Goes towards the goal until a coefficient reaches zero, and returns that one if any does. */
  private int advance(double[] beta, int count) {
    double part = 1;
    int blocking = NONE;
    for (int k = 0; k < count; k++) {
      double from = beta[active[k]];
      if (from * goal[k] < 0 && from / (from - goal[k]) < part) {
        part = from / (from - goal[k]);
        blocking = k;
      }
    }
    for (int k = 0; k < count; k++) {
      double from = beta[active[k]];
      beta[active[k]] = k == blocking ? 0 : from + part * (goal[k] - from);
    }
    return blocking;
  }
}
