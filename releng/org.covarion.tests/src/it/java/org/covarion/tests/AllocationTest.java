package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Input;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Target;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.NormalPopulation;
import org.covarion.math.sample.RandomStream;
import org.covarion.math.sample.SampleBuffer;
import org.covarion.math.sample.Scoreboard;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Kind;
import org.covarion.runtime.internal.engine.PreparedChart;
import org.covarion.runtime.internal.engine.Store;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The code of the built-in charts allocates nothing while they step, whatever the compiler does.
 */
class AllocationTest {
  private static final int STEPS = 4000;

  /** The least object has 16 bytes; a tape that grows now and then stays far below this. */
  private static final double MOST_BYTES_PER_STEP = 4;

  /** These call the error function of Commons Numbers, which makes a small object at times. */
  private static final Set<String> USING_ERFC = Set.of("probability-integral", "v-chart");

  static Stream<String> charts() {
    return Stream.concat(
        Product.CATALOGUE.all(Kind.CHART).stream()
            .map(chart -> chart.description().id())
            .filter(id -> !USING_ERFC.contains(id)),
        Product.CATALOGUE.all(Kind.RULE).stream()
            .map(rule -> "trace under " + rule.description().id()));
  }

  @ParameterizedTest
  @MethodSource("charts")
  void stepsAllocateNothing(String spec) {
    ChartChoice choice = Product.chart(spec);
    Baseline baseline = Naive.correlated(3);
    int n = Math.min(5, choice.traits().sizes().most());
    PreparedChart prepared = PreparedChart.of(choice, baseline, n, Target.DEFAULT, Map.of());
    Chart chart = prepared.start(new Store());
    Scoreboard board = new Scoreboard(prepared.blueprint().components().size());
    SampleBuffer sample = new SampleBuffer(new Whitening(baseline));
    RandomStream random = new RandomStream(1);
    Input input = choice.traits().input();
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = 0;
    for (int step = -STEPS; step < STEPS; step++) {
      before = step == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
      NormalPopulation.IN_CONTROL.draw(random, n, input, sample);
      chart.update(sample, board);
    }
    double bytes = (double) (threads.getCurrentThreadAllocatedBytes() - before) / STEPS;
    assertTrue(bytes < MOST_BYTES_PER_STEP, bytes + " bytes a step");
  }
}
