package org.covarion.rules.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Setup;
import org.covarion.math.law.Laws;

/**
 * Maps the scores of one law to those of another, by straight lines between their quantiles. The
 * quantiles come from the exact law where there is one, and otherwise from simulation.
 */
final class QuantileMap {
  /** Quantiles are taken at equal steps of the normal score, so far on each side of the median. */
  private static final int STEPS = 56;

  private static final double EXACT_REACH = 5.25;

  /** About 20 of the simulated scores lie beyond this. */
  private static final double SIMULATED_REACH = 3.5;

  private final double[] from;
  private final double[] to;

  /** Keeps only the knots at which both rise, as a law may have an atom. */
  private QuantileMap(double[] fromKnots, double[] toKnots) {
    int[] rising =
        IntStream.range(0, fromKnots.length)
            .filter(i -> Double.isFinite(fromKnots[i]) && Double.isFinite(toKnots[i]))
            .filter(i -> i == 0 || (fromKnots[i] > fromKnots[i - 1] && toKnots[i] > toKnots[i - 1]))
            .toArray();
    from = Arrays.stream(rising).mapToDouble(i -> fromKnots[i]).toArray();
    to = Arrays.stream(rising).mapToDouble(i -> toKnots[i]).toArray();
  }

  /** Returns a map for each component of a chart, from one subgroup size to another. */
  static List<QuantileMap> between(
      Setup setup, Blueprint from, int fromSize, Blueprint to, int toSize) {
    boolean exact =
        Stream.of(from, to)
            .flatMap(each -> each.components().stream())
            .allMatch(c -> c.law().isPresent());
    double[] fromKnots = exact ? exactKnots(from) : simulatedKnots(setup, from, fromSize);
    double[] toKnots = exact ? exactKnots(to) : simulatedKnots(setup, to, toSize);
    return IntStream.range(0, to.components().size())
        .mapToObj(c -> new QuantileMap(part(fromKnots, c), part(toKnots, c)))
        .toList();
  }

  private static double[] part(double[] knots, int component) {
    return Arrays.copyOfRange(
        knots, component * (2 * STEPS + 1), (component + 1) * (2 * STEPS + 1));
  }

  private static DoubleStream normalScores(double reach) {
    return IntStream.rangeClosed(-STEPS, STEPS).mapToDouble(step -> step * reach / STEPS);
  }

  private static double[] exactKnots(Blueprint chart) {
    return chart.components().stream()
        .map(component -> component.law().orElseThrow())
        .flatMapToDouble(
            law -> normalScores(EXACT_REACH).map(z -> Laws.equivalent(z, Laws.NORMAL, law)))
        .toArray();
  }

  private static double[] simulatedKnots(Setup setup, Blueprint chart, int size) {
    return setup.constants(
        "quantiles for " + size,
        sampler -> {
          InControlScores scores = new InControlScores(chart, size, sampler);
          return IntStream.range(0, chart.components().size())
              .mapToObj(c -> scores.sorted(c, chart.components().get(c).sides().get(0)))
              .flatMapToDouble(
                  sorted ->
                      normalScores(SIMULATED_REACH)
                          .map(z -> sorted[(int) (Laws.NORMAL.below(z) * sorted.length)]))
              .toArray();
        });
  }

  double forward(double score) {
    return interpolate(score, from, to);
  }

  double backward(double score) {
    return interpolate(score, to, from);
  }

  /** Beyond the ends, the chord over the last few knots goes on. */
  private static double interpolate(double x, double[] xs, double[] ys) {
    int last = xs.length - 1;
    if (last < 1) {
      return x;
    }
    int found = Arrays.binarySearch(xs, x);
    int above = found >= 0 ? found : -found - 1;
    int chord = Math.max(1, last / 14);
    int low = above == 0 ? 0 : above > last ? last - chord : above - 1;
    int high = above == 0 ? chord : Math.min(above, last);
    return ys[low] + (x - xs[low]) * ((ys[high] - ys[low]) / (xs[high] - xs[low]));
  }
}
