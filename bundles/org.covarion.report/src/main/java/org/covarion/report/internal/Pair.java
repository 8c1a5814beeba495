package org.covarion.report.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.model.Baseline;

/** Two variables of a baseline, by position, and their correlation. */
record Pair(int first, int second, double correlation) {
  /** Returns every pair, the most strongly correlated first. */
  static Stream<Pair> byStrength(Baseline baseline) {
    return IntStream.range(0, baseline.dimension())
        .boxed()
        .flatMap(
            l -> IntStream.range(0, l).mapToObj(k -> new Pair(k, l, baseline.correlation(k, l))))
        .sorted(Comparator.comparingDouble(pair -> -Math.abs(pair.correlation)));
  }

  String names(Baseline baseline) {
    return baseline.variables().get(first) + " and " + baseline.variables().get(second);
  }
}
