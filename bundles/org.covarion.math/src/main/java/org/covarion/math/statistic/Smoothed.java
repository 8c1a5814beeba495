package org.covarion.math.statistic;

import java.util.function.ToDoubleFunction;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;

/**
 * The EWMA of one number from each sample, from its in-control mean. Its limits are constant, or
 * widen about that mean by √(1 − (1 − λ)^2t), as its standard deviation does.
 */
public final class Smoothed implements Chart {
  private final Series input;
  private final double lambda;
  private final double centre;
  private final Cell average;
  private final Cell squaredWidth;

  /** What is smoothed. */
  @FunctionalInterface
  public interface Series {
    /** Returns the number, or NaN to leave a gap. */
    double of(Sample sample, Readings out);
  }

  private Smoothed(Memory memory, double lambda, double centre, boolean widening, Series input) {
    this.input = input;
    this.lambda = lambda;
    this.centre = centre;
    average = memory.cell("average", centre);
    squaredWidth = memory.cell("squared width", widening ? 0 : 1);
  }

  /** Starts one whose limits are the settled ones from the first sample. */
  public static Chart withConstantLimits(
      Memory memory, double lambda, double centre, Series input) {
    return new Smoothed(memory, lambda, centre, false, input);
  }

  /** Starts one whose limits widen. */
  public static Chart withWideningLimits(
      Memory memory, double lambda, double centre, Series input) {
    return new Smoothed(memory, lambda, centre, true, input);
  }

  /** Passes over a singular subgroup, whose infinite value would stay in the average for ever. */
  public static Series unlessSingular(ToDoubleFunction<Sample> statistic) {
    return (sample, out) -> {
      if (sample.scatter().isSingular()) {
        out.skip("the subgroup is singular");
        return Double.NaN;
      }
      return statistic.applyAsDouble(sample);
    };
  }

  /** Gives a subgroup of another size the mean and the variance that the planned size has. */
  public static ToDoubleFunction<Sample> rescaled(
      int n, BySize<Moments> moments, ToDoubleFunction<Sample> statistic) {
    return sample ->
        moments.get(n).equivalent(statistic.applyAsDouble(sample), moments.get(sample.size()));
  }

  @Override
  public void update(Sample sample, Readings out) {
    double value = input.of(sample, out);
    if (Double.isNaN(value)) {
      return;
    }
    double keep = 1 - lambda;
    average.set(lambda * value + keep * average.get());
    squaredWidth.set(1 - keep * keep * (1 - squaredWidth.get()));
    out.put(0, average.get(), centre + (average.get() - centre) / Math.sqrt(squaredWidth.get()));
  }

  @Override
  public double limit(int component, double threshold) {
    return centre + (threshold - centre) * Math.sqrt(squaredWidth.get());
  }
}
