package org.covarion.math.law;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Solves equations whose root has no bracket yet. */
public final class Roots {
  private static final int MOST_EVALUATIONS = 200;

  private Roots() {}

  /**
   * Finds where an increasing function is zero. It walks from the guess in growing steps until the
   * sign changes, and then closes in by Brent's method.
   *
   * @param step the first step
   * @param tolerance the absolute error allowed in the root
   */
  public static double ofIncreasing(
      DoubleUnaryOperator function, double guess, double step, double tolerance) {
    double near = guess;
    boolean rising = function.applyAsDouble(near) < 0;
    double stride = rising ? step : -step;
    for (int i = 0; i < MOST_EVALUATIONS; i++) {
      double far = near + stride;
      if ((function.applyAsDouble(far) < 0) != rising) {
        return new BrentSolver(1e-15, tolerance, 0)
            .solve(
                MOST_EVALUATIONS,
                function::applyAsDouble,
                Math.min(near, far),
                Math.max(near, far));
      }
      near = far;
      stride *= 1.5;
    }
    throw new ArithmeticException("No root was found from " + guess);
  }
}
