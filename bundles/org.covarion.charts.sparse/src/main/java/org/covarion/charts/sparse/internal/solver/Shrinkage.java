package org.covarion.charts.sparse.internal.solver;

/** The matrix T towards which the penalty ρ‖Ω − T‖₁ pulls a precision matrix. */
public enum Shrinkage {
  /** T = 0, the ordinary graphical lasso with its diagonal penalised. */
  TO_ZERO,
  /** T = I, the in-control precision of whitened rows. */
  TO_IDENTITY;

  /**
   * Returns the best diagonal entry of W = Ω⁻¹, given the rest of W.
   *
   * @param observed that entry of S
   * @param explained the part of it that the other variables account for
   */
  double variance(double observed, double explained, double penalty) {
    return this == TO_ZERO ? observed + penalty : nearest(1 + explained, observed, penalty);
  }

  /** Returns the number nearest to a wish, among those within a radius of a centre. */
  static double nearest(double wish, double centre, double radius) {
    if (wish > centre + radius) {
      return centre + radius;
    }
    return wish < centre - radius ? centre - radius : wish;
  }
}
