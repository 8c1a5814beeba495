package org.covarion.math.statistic;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;

/**
 * The in-control mean and standard deviation of a statistic.
 *
 * @param mean its mean
 * @param deviation its standard deviation
 */
public record Moments(double mean, double deviation) {
  /** Places a mean to a hundredth of a standard deviation; the limits make up for the rest. */
  private static final int DRAWS = 10_000;

  /** Finds the moments of a statistic that has no memory, for one size, by simulation. */
  public static Moments simulated(Setup setup, int size, ToDoubleFunction<Sample> statistic) {
    return simulated(
            setup,
            size,
            1,
            1,
            memory -> (sample, values) -> values[0] = statistic.applyAsDouble(sample))
        .get(0);
  }

  /**
   * Finds the moments of several statistics in their steady state.
   *
   * @param lambda the weight of the newest sample in them, which sets how long to simulate
   */
  public static List<Moments> simulated(
      Setup setup, int size, int count, double lambda, Function<Memory, Statistics> factory) {
    double[] found =
        setup.constants(
            "moments for " + size,
            sampler -> {
              Statistics statistics = factory.apply(sampler.newMemory());
              List<SummaryStatistics> sums =
                  Stream.generate(SummaryStatistics::new).limit(count).toList();
              double[] values = new double[count];
              long span = (long) Math.min(Math.ceil(1 / lambda), 1e4);
              for (long step = -10 * span; step < Math.max(DRAWS, 1000 * span); step++) {
                statistics.compute(sampler.next(size), values);
                for (int i = 0; step >= 0 && i < count; i++) {
                  sums.get(i).addValue(values[i]);
                }
              }
              return sums.stream()
                  .flatMapToDouble(s -> DoubleStream.of(s.getMean(), s.getStandardDeviation()))
                  .toArray();
            });
    return IntStream.range(0, count)
        .mapToObj(i -> new Moments(found[2 * i], found[2 * i + 1]))
        .toList();
  }

  /** Returns how many standard deviations a value lies above the mean. */
  public double standardize(double value) {
    return (value - mean) / deviation;
  }

  /** Returns the value that stands to these moments as the given one does to its own. */
  public double equivalent(double value, Moments own) {
    return mean == own.mean && deviation == own.deviation
        ? value
        : mean + deviation * own.standardize(value);
  }
}
