package org.covarion.charts.sparse.internal.ridge;

import org.covarion.math.linear.Eigenvalues;
import org.covarion.math.linear.Vectors;

/**
 * The log likelihood ratio of the ridge estimate against its target Ω0. The estimate solves Ω⁻¹ −
 * ρΩ = S − ρΩ0, so it has the eigenvectors of the right side, and an eigenvalue x there becomes the
 * positive root of 1/ω − ρω = x. For one thread; it allocates nothing.
 */
final class RidgeRatio {
  private final int p;
  private final double penalty;
  private final double[] target;
  private final double targetLogDeterminant;
  private final double floor;
  private final Eigenvalues eigenvalues;
  private final double[] shifted;
  private final double[] values;

  RidgeRatio(int p, double penalty, double[] target, double targetLogDeterminant) {
    this.p = p;
    this.penalty = penalty;
    this.target = target;
    this.targetLogDeterminant = targetLogDeterminant;
    floor = -penalty * Vectors.trace(target, p);
    eigenvalues = new Eigenvalues(p);
    shifted = new double[p * p];
    values = new double[p];
  }

  /** Returns (tr Ω0S − ln det Ω0) − (tr ΩS − ln det Ω). */
  double of(double[] s) {
    for (int at = 0; at < s.length; at++) {
      shifted[at] = s[at] - penalty * target[at];
    }
    double[] vectors = eigenvalues.withVectors(shifted, values);
    double misfit = 0;
    for (int k = 0; k < p; k++) {
      // Only the rounding error of a wild value can take an eigenvalue below the floor.
      values[k] = root(Math.max(floor, values[k]));
      misfit += values[k] * along(vectors, k * p, s);
    }
    return Vectors.dot(target, s)
        - targetLogDeterminant
        - misfit
        + Vectors.logProduct(values, p, 1);
  }

  /** Each sign of x has a form in which nothing cancels. */
  private double root(double x) {
    double sum = Math.abs(x) / 2 + Math.sqrt(penalty + x * x / 4);
    return x > 0 ? 1 / sum : sum / penalty;
  }

  /** Returns v′Sv, for the vector v that begins at a place in an array. */
  private double along(double[] vectors, int start, double[] s) {
    double sum = 0;
    for (int i = 0; i < p; i++) {
      double below = 0;
      for (int j = 0; j < i; j++) {
        below += s[i * p + j] * vectors[start + j];
      }
      sum += vectors[start + i] * (2 * below + s[i * p + i] * vectors[start + i]);
    }
    return sum;
  }
}
