package org.covarion.rules.internal.runs;

import java.util.Arrays;
import org.covarion.api.Parameter;
import org.covarion.api.Range;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.InnerChart;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Setup;
import org.covarion.rules.internal.Scale;

/**
 * A sample beyond the limit is nonconforming, and the conforming run length is the number of
 * samples since the one before it. The pattern is so many such lengths in a row, each of at most L.
 * As in the sources there is a head start: a first nonconforming sample within L of the start
 * signals. With P the chance of a nonconforming sample and k lengths, the ARL is 1/(P(1 − (1 −
 * P)^L)^k).
 *
 * <p>The samples must all lie beyond the same limit, where the sources pool both sides of a chart.
 */
final class ShortRuns implements Pattern {
  static final Parameter<Integer> LENGTH =
      Parameter.whole(
          "length",
          "The most samples from one nonconforming sample to the next, L",
          Range.closed(1, 1000),
          5);

  /** Entry k holds the heights of the patterns of k lengths that ended at the last L samples. */
  private final Recent[] chains;

  private ShortRuns(Memory memory, int length, int count) {
    chains = new Recent[count];
    Arrays.setAll(
        chains, k -> new Recent(memory.part("chain " + k), length, Double.POSITIVE_INFINITY));
  }

  static Blueprint blueprint(Setup setup, InnerChart chart, int count) {
    int length = setup.get(LENGTH);
    Scale scale = new Scale(setup, chart, setup.size());
    return Blueprint.of(
        scale.componentsWithCurves(
            p -> 1 / (p * Math.pow(-Math.expm1(length * Math.log1p(-p)), count))),
        memory ->
            new PatternChart(memory, scale, false, part -> new ShortRuns(part, length, count)));
  }

  @Override
  public double next(double height) {
    double chain = height;
    for (Recent shorter : chains) {
      double longer = Math.min(height, shorter.highest(1));
      shorter.add(chain);
      chain = longer;
    }
    return chain;
  }
}
