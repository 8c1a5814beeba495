package org.covarion.rules.internal;

import java.util.Arrays;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Sampler;
import org.covarion.api.chart.Side;
import org.covarion.math.sample.Scoreboard;

/** The scores of a chart without memory on many in-control samples. A gap counts as harmless. */
final class InControlScores {
  /** Enough to place a probability of a half to 0.3%, and one of 0.003 to 6%. */
  static final int COUNT = 100_000;

  private final double[][] scores;

  InControlScores(Blueprint blueprint, int size, Sampler sampler) {
    int components = blueprint.components().size();
    scores = new double[2 * components][];
    Chart chart = blueprint.start(sampler.newMemory());
    Scoreboard board = new Scoreboard(components);
    for (int c = 0; c < components; c++) {
      for (Side side : blueprint.components().get(c).sides()) {
        scores[position(c, side)] = new double[COUNT];
      }
    }
    for (int i = 0; i < COUNT; i++) {
      board.clear();
      chart.update(sampler.next(size), board);
      for (int c = 0; c < components; c++) {
        for (Side side : blueprint.components().get(c).sides()) {
          scores[position(c, side)][i] =
              Heights.signed(Heights.of(board.score(c, side), side), side);
        }
      }
    }
  }

  /** Numbers the sides of the components, the lower of each first. */
  static int position(int component, Side side) {
    return 2 * component + (side == Side.LOWER ? 0 : 1);
  }

  /** The scores on one side of a component, in the order of the samples. */
  double[] of(int component, Side side) {
    return scores[position(component, side)];
  }

  double[] sorted(int component, Side side) {
    return Arrays.stream(of(component, side)).sorted().toArray();
  }
}
