package org.covarion.rules.internal;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Side;
import org.covarion.math.sample.Scoreboard;

/** The running chart inside a rule. It holds what it made of the latest sample, on its scale. */
public final class WrappedChart {
  private final Scale scale;
  private final Memory memory;
  private final Scoreboard board;
  private final List<Started> started = new ArrayList<>();
  private Started latest;

  private record Started(int size, Chart chart, List<QuantileMap> maps) {}

  WrappedChart(Scale scale, Memory memory, int size) {
    this.scale = scale;
    this.memory = memory;
    board = new Scoreboard(scale.components().size());
    latest = startedFor(size);
  }

  private Started startedFor(int size) {
    for (int i = 0; i < started.size(); i++) {
      if (started.get(i).size() == size) {
        return started.get(i);
      }
    }
    Scale.Sized sized = scale.at(size);
    Started chart =
        new Started(size, sized.blueprint().start(memory.part("" + size)), sized.maps());
    started.add(chart);
    return chart;
  }

  /** Scores a sample. If the chart passes over it, every component has a gap. */
  public void read(Sample sample) {
    if (sample.size() != latest.size()) {
      latest = startedFor(sample.size());
    }
    board.clear();
    latest.chart().update(sample, board);
  }

  /**
   * The same, but if the chart passes over the sample that is reported, and the result is false.
   */
  public boolean read(Sample sample, Readings out) {
    read(sample);
    String reason = board.skipped();
    if (reason != null) {
      out.skip(reason);
    }
    String doubt = board.approximated();
    if (doubt != null) {
      out.approximate(doubt);
    }
    return reason == null;
  }

  /** A component's score on one side, or NaN if it has a gap. */
  public double score(int component, Side side) {
    double score = board.score(component, side);
    return latest.maps().isEmpty() ? score : latest.maps().get(component).forward(score);
  }

  /** Puts out the statistic of a component, unless it has a gap, to be judged by these scores. */
  public void put(Readings out, int as, int component, double lowerScore, double upperScore) {
    double statistic = board.statistic(component);
    if (!Double.isNaN(statistic)) {
      out.put(as, statistic, lowerScore, upperScore);
    }
  }

  /** Puts out every component as it is, from this position on. */
  public void putAll(Readings out, int first) {
    for (int c = 0; c < scale.components().size(); c++) {
      put(out, first + c, c, score(c, Side.LOWER), score(c, Side.UPPER));
    }
  }

  /** Says where a limit on the scale stands on the plot of the latest sample. */
  public double limit(int component, double threshold) {
    double own =
        latest.maps().isEmpty() ? threshold : latest.maps().get(component).backward(threshold);
    return latest.chart().limit(component, own);
  }
}
