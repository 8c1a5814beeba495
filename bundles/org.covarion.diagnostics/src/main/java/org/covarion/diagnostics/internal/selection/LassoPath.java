package org.covarion.diagnostics.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.diagnostics.internal.Matrices;

/**
 * The minimiser θ of (t − θ)′J(t − θ) + 2γ Σ |θ_i|/|t_i|, followed from knot to knot as γ falls to
 * zero, by the homotopy of Osborne, Presnell and Turlach (2000). With g = J(t − θ), |t_i|·g_i is ±γ
 * wherever θ_i is free, and smaller in size elsewhere.
 */
final class LassoPath {
  /** A parameter that has just left lies on the boundary, and must not enter again at once. */
  private static final double LEAST_STEP = 1e-10;

  private final Differences differences;
  private final double[] estimate;
  private final double[] gradient;
  private final List<Integer> free = new ArrayList<>();
  private double gamma;

  /** Begins at θ = 0. */
  LassoPath(Differences differences) {
    this.differences = differences;
    estimate = new double[differences.size()];
    gradient = differences.gradient();
    int first =
        IntStream.range(0, estimate.length)
            .reduce((i, j) -> Math.abs(pull(j)) > Math.abs(pull(i)) ? j : i)
            .orElseThrow();
    free.add(first);
    gamma = Math.abs(pull(first));
  }

  /** Returns a copy of θ. */
  double[] estimate() {
    return estimate.clone();
  }

  /** The number of its entries that are not zero. */
  int size() {
    return (int) Arrays.stream(estimate).filter(entry -> entry != 0).count();
  }

  /** Returns (t − θ)′J(t − θ). */
  double misfit() {
    return IntStream.range(0, estimate.length)
        .mapToDouble(i -> (differences.value(i) - estimate[i]) * gradient[i])
        .sum();
  }

  /** Moves to the next knot, unless the path has ended. */
  boolean advance() {
    if (!(gamma > 0)) {
      return false;
    }
    double[] direction =
        Matrices.solve(
            Matrices.of(free.size(), (a, b) -> differences.information(free.get(a), free.get(b))),
            free.stream().mapToDouble(i -> Math.signum(gradient[i]) / weight(i)).toArray());
    double[] drift = new double[estimate.length];
    double[] reach = new double[estimate.length];
    for (int a = 0; a < free.size(); a++) {
      double[] column = differences.column(free.get(a));
      for (int i = 0; i < drift.length; i++) {
        drift[i] += column[i] * direction[a];
      }
    }
    Arrays.setAll(reach, i -> Math.min(entry(i, 1, drift[i]), entry(i, -1, drift[i])));
    for (int a = 0; a < free.size(); a++) {
      double zero = -estimate[free.get(a)] / direction[a];
      reach[free.get(a)] = zero > 0 ? zero : Double.POSITIVE_INFINITY;
    }
    int next =
        IntStream.range(0, reach.length)
            .reduce((i, j) -> reach[j] < reach[i] ? j : i)
            .orElseThrow();
    double step = Math.min(gamma, reach[next]);
    for (int a = 0; a < free.size(); a++) {
      estimate[free.get(a)] += step * direction[a];
    }
    Arrays.setAll(gradient, i -> gradient[i] - step * drift[i]);
    gamma -= step;
    if (gamma > 0) {
      estimate[next] = 0;
      if (!free.remove(Integer.valueOf(next))) {
        free.add(next);
      }
    }
    return true;
  }

  /** Returns the fall in γ at which a parameter would enter with this sign. */
  private double entry(int i, int sign, double drift) {
    double closing = 1 - sign * weight(i) * drift;
    return closing > LEAST_STEP && weight(i) > 0
        ? Math.max(0, gamma - sign * pull(i)) / closing
        : Double.POSITIVE_INFINITY;
  }

  private double weight(int i) {
    return Math.abs(differences.value(i));
  }

  private double pull(int i) {
    return weight(i) * gradient[i];
  }
}
