package org.covarion.charts.sparse.internal.solver;

/**
 * Splits the variables into blocks, such that |S_ij| ≤ ρ between any two blocks. The graphical
 * lasso is then block diagonal, for either target: zeros between the blocks in both Ω and W meet
 * the optimality conditions. A split costs O(p²).
 */
final class Screen {
  private final int p;
  private final double penalty;
  private final int[] order;

  Screen(int p, double penalty) {
    this.p = p;
    this.penalty = penalty;
    order = new int[p];
  }

  /** Begins a split, and lends the array in which {@link #grow} lines the blocks up. */
  int[] begin() {
    for (int k = 0; k < p; k++) {
      order[k] = k;
    }
    return order;
  }

  /** Gathers the block of the variable at this place behind it, and returns where that ends. */
  int grow(double[] s, int from) {
    int end = from + 1;
    for (int member = from; member < end && end < p; member++) {
      int row = order[member] * p;
      for (int other = end; other < p; other++) {
        int variable = order[other];
        if (Math.abs(s[row + variable]) > penalty) {
          order[other] = order[end];
          order[end++] = variable;
        }
      }
    }
    return end;
  }
}
