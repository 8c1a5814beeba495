package org.covarion.rules.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Side;

/**
 * The warning limits of a sampling rule. A chart's components and sides share the warnings as they
 * share the false alarms. Where a score has an atom at its limit, there are fewer warnings than
 * asked.
 */
public final class WarningZone {
  /** The lower and the upper limit of each component. */
  private final double[] limits;

  private WarningZone(double[] limits) {
    this.limits = limits;
  }

  static WarningZone of(Setup setup, Blueprint chart, int size, double probability) {
    List<ChartComponent> components = chart.components();
    Optional<Law> exact = components.get(0).law().filter(law -> components.size() == 1);
    if (exact.isEmpty()) {
      return new WarningZone(
          setup.constants(
              "warning limits",
              sampler ->
                  simulated(components, new InControlScores(chart, size, sampler), probability)));
    }
    List<Side> sides = components.get(0).sides();
    double each = probability / sides.size();
    return new WarningZone(
        new double[] {
          sides.contains(Side.LOWER) ? exact.get().lowerQuantile(each) : Double.NEGATIVE_INFINITY,
          sides.contains(Side.UPPER) ? exact.get().upperQuantile(each) : Double.POSITIVE_INFINITY
        });
  }

  /** Bisects on the rate of each side until the rate of any warning is that asked for. */
  private static double[] simulated(
      List<ChartComponent> components, InControlScores scores, double probability) {
    double[][] sorted = new double[2 * components.size()][];
    for (int c = 0; c < components.size(); c++) {
      for (Side side : components.get(c).sides()) {
        sorted[InControlScores.position(c, side)] = scores.sorted(c, side);
      }
    }
    double low = 0;
    double high = 2 / components.stream().mapToDouble(ChartComponent::share).max().orElseThrow();
    for (int i = 0; i < 20; i++) {
      double middle = (low + high) / 2;
      if (rate(components, scores, limits(components, sorted, middle)) > probability) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return limits(components, sorted, low);
  }

  private static double[] limits(List<ChartComponent> components, double[][] sorted, double level) {
    int last = InControlScores.COUNT - 1;
    double[] limits = new double[sorted.length];
    for (int c = 0; c < components.size(); c++) {
      List<Side> sides = components.get(c).sides();
      int beyond = (int) Math.min(last, level * components.get(c).share() / sides.size() * last);
      limits[2 * c] = sides.contains(Side.LOWER) ? sorted[2 * c][beyond] : Double.NEGATIVE_INFINITY;
      limits[2 * c + 1] =
          sides.contains(Side.UPPER) ? sorted[2 * c + 1][last - beyond] : Double.POSITIVE_INFINITY;
    }
    return limits;
  }

  private static double rate(
      List<ChartComponent> components, InControlScores scores, double[] limits) {
    BitSet warned = new BitSet();
    for (int c = 0; c < components.size(); c++) {
      for (Side side : components.get(c).sides()) {
        double[] values = scores.of(c, side);
        double bar = Heights.signed(limits[InControlScores.position(c, side)], side);
        IntStream.range(0, values.length)
            .filter(i -> Heights.signed(values[i], side) > bar)
            .forEach(warned::set);
      }
    }
    return (double) warned.cardinality() / InControlScores.COUNT;
  }

  /** Whether the wrapped chart's latest sample lies beyond a warning limit. */
  public boolean holds(WrappedChart wrapped) {
    for (int c = 0; 2 * c < limits.length; c++) {
      if (wrapped.score(c, Side.LOWER) < limits[2 * c]
          || wrapped.score(c, Side.UPPER) > limits[2 * c + 1]) {
        return true;
      }
    }
    return false;
  }
}
