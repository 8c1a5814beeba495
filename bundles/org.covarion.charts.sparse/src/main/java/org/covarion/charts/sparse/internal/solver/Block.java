package org.covarion.charts.sparse.internal.solver;

import java.util.Arrays;
import org.covarion.math.linear.Cholesky;

/**
 * The graphical lasso of one block of m > 1 variables, by ascent on its dual: maximise ln det W −
 * tr TW subject to |W_ij − S_ij| ≤ ρ. A sweep takes each column j in turn. A {@link Lasso} of S_j
 * on the rest of W gives coefficients β, the column becomes Wβ, and its diagonal entry follows in
 * closed form. With r_j = W_jj − β′Wβ, column j of Ω is −β/r_j, with 1/r_j on the diagonal.
 */
final class Block {
  private static final int MOST_SWEEPS = 300;

  /** A hasty sweep solves each lasso to this part of the change that the last sweep made. */
  private static final double HASTE = 0.1;

  private final int p;
  private final double penalty;
  private final Shrinkage shrinkage;
  private final double tolerance;
  private final Lasso lasso;
  private final int[] members;
  private final double[][] s;
  private final double[][] w;
  private final double[][] beta;
  private final double[] residual;
  private final double[] factor;
  private int m;

  Block(int p, double penalty, Shrinkage shrinkage, double tolerance) {
    this.p = p;
    this.penalty = penalty;
    this.shrinkage = shrinkage;
    this.tolerance = tolerance;
    lasso = new Lasso(p, penalty);
    members = new int[p];
    s = new double[p][p];
    w = new double[p][p];
    beta = new double[p][p];
    residual = new double[p];
    factor = new double[p * p];
  }

  /** Takes the part of S that belongs to some of the variables. */
  void load(double[] whole, int[] order, int from, int to) {
    m = to - from;
    System.arraycopy(order, from, members, 0, m);
    for (int i = 0; i < m; i++) {
      int row = members[i] * p;
      for (int j = 0; j < m; j++) {
        s[i][j] = whole[row + members[j]];
      }
    }
  }

  /**
   * Solves the block from a guess at the whole W and Ω. The guess is moved within ρ of S, which can
   * cost it its definiteness, and the early lassos are solved roughly. That is fast and seldom
   * fails. If it does, the ascent starts again from S + ρI with exact lassos, which keeps W
   * positive definite at every step. If rounding defeats that too, the answer is the best diagonal
   * matrix.
   *
   * @return whether it converged
   */
  boolean solve(GraphicalLasso.Estimate guess) {
    startFrom(guess.covariance(), guess.precision());
    if (ascend(HASTE)) {
      return true;
    }
    startSafely();
    if (ascend(0)) {
      return true;
    }
    settleForDiagonal();
    return false;
  }

  /** Writes the block's part of the whole W and Ω, and of the numbers whose product is det Ω. */
  void store(GraphicalLasso.Estimate answer, double[] pivots) {
    double[] covariance = answer.covariance();
    double[] precision = answer.precision();
    for (int i = 0; i < m; i++) {
      int k = members[i];
      pivots[k] = factor[i * m + i] * factor[i * m + i];
      for (int j = 0; j <= i; j++) {
        int l = members[j];
        covariance[k * p + l] = w[i][j];
        covariance[l * p + k] = w[i][j];
        precision[k * p + l] = precision(i, j);
        precision[l * p + k] = precision[k * p + l];
      }
    }
  }

  private void startFrom(double[] covariance, double[] precision) {
    for (int i = 0; i < m; i++) {
      int row = members[i] * p;
      residual[i] = 1 / precision[row + members[i]];
      for (int j = 0; j < m; j++) {
        // An entry of W stays on its bound for as long as that of Ω keeps its sign.
        double link = precision[row + members[j]];
        w[i][j] =
            link == 0
                ? Shrinkage.nearest(covariance[row + members[j]], s[i][j], penalty)
                : s[i][j] + Math.copySign(penalty, link);
        beta[i][j] = -precision[row + members[j]] * residual[i];
      }
      w[i][i] = s[i][i] + penalty;
      beta[i][i] = 0;
    }
  }

  private void startSafely() {
    for (int i = 0; i < m; i++) {
      System.arraycopy(s[i], 0, w[i], 0, m);
      w[i][i] += penalty;
      Arrays.fill(beta[i], 0, m, 0);
      residual[i] = penalty;
    }
  }

  private void settleForDiagonal() {
    for (int i = 0; i < m; i++) {
      Arrays.fill(w[i], 0, m, 0);
      Arrays.fill(beta[i], 0, m, 0);
      residual[i] = shrinkage.variance(s[i][i], 0, penalty);
      w[i][i] = residual[i];
      factor[i * m + i] = 1 / Math.sqrt(residual[i]);
    }
  }

  private boolean ascend(double haste) {
    double change = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && change > tolerance; sweep++) {
      double accuracy = Math.max(tolerance, haste * Math.min(change, 1));
      change = 0;

      for (int j = 0; j < m && !Double.isNaN(change); j++) {
        change = Math.max(change, update(j, accuracy));
      }
    }
    return change <= tolerance && isDefinite();
  }

  /** Updates a column. Returns the largest change as a part of r_j, or NaN on a breakdown. */
  private double update(int j, double accuracy) {
    if (!lasso.solve(w, s[j], m, j, beta[j], accuracy * residual[j])) {
      return Double.NaN;
    }
    double[] column = lasso.fitted();
    double[] coefficients = beta[j];
    double explained = 0;
    for (int i = 0; i < m; i++) {
      explained += coefficients[i] * column[i];
    }
    column[j] = shrinkage.variance(s[j][j], explained, penalty);
    residual[j] = column[j] - explained;
    double[] row = w[j];
    double change = lasso.firstMove();
    for (int i = 0; i < m; i++) {
      double move = Math.abs(column[i] - row[i]);
      change = move > change ? move : change;
      row[i] = column[i];
      w[i][j] = column[i];
    }
    return residual[j] > 0 ? change / residual[j] : Double.NaN;
  }

  /** A fixed point of the sweeps is the solution only if it is positive definite. */
  private boolean isDefinite() {
    for (int i = 0; i < m; i++) {
      for (int j = 0; j <= i; j++) {
        factor[i * m + j] = precision(i, j);
      }
    }
    return Cholesky.factor(factor, m, factor) == m;
  }

  /** Takes j ≤ i: of the two columns that hold an entry of Ω, the later is the more accurate. */
  private double precision(int i, int j) {
    return (i == j ? 1 : -beta[i][j]) / residual[i];
  }
}
