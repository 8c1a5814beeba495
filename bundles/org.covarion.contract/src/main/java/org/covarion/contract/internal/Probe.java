package org.covarion.contract.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Sample;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.SampleBuffer;
import org.covarion.math.sample.Scoreboard;
import org.covarion.runtime.internal.engine.PreparedChart;
import org.covarion.runtime.internal.engine.Store;

/** A chart run by hand, so that its scores can be seen and its faults are thrown. */
final class Probe {
  private final List<ChartComponent> components;

  private final Chart chart;
  private final Scoreboard board;
  private final SampleBuffer sample;

  Probe(PreparedChart prepared, Baseline baseline) {
    components = prepared.blueprint().components();
    chart = prepared.start(new Store());
    board = new Scoreboard(components.size());
    sample = new SampleBuffer(new Whitening(baseline));
  }

  Sample sample() {
    return sample;
  }

  double firstStatistic() {
    return board.statistic(0);
  }

  boolean isInDataUnits() {
    return components.stream().anyMatch(ChartComponent::isInDataUnits);
  }

  /** Returns the score on each side of each component, with NaN for a gap. */
  double[] scores(Subgroup subgroup) {
    sample.load(subgroup.rows());
    board.clear();
    chart.update(sample, board);
    return IntStream.range(0, components.size())
        .boxed()
        .flatMapToDouble(
            c -> components.get(c).sides().stream().mapToDouble(s -> board.score(c, s)))
        .toArray();
  }
}
