package org.covarion.charts.ewma.internal.trace;

import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;

/**
 * The trace of an EWMA of squared deviations from a mean y, which tracks the process with weight ω
 * and so stays at μ0 if ω is 0. With q = (1/n)Σ|u − y|², the trace starts at the first q and goes
 * on as λq + (1 − λ)·trace. A step is O(np).
 *
 * <p>Its limits lie at fixed numbers of standard deviations from its mean, and both of those move.
 * They come from recursions for one variable, which hold for any sequence of subgroup sizes, in
 * place of the t × t matrix of the source. With d = ū − y, and the weights c that the trace gives
 * to past samples, those recursions need var y and the <em>link</em> Σc·cov(d, y)².
 */
final class MovingTrace implements Chart {
  private final int p;
  private final double lambda;
  private final double omega;
  private final double settledMean;
  private final double settledDeviation;
  private final double[] tracked;
  private final Cell weight;
  private final Cell trace;
  private final Cell mean;
  private final Cell variance;
  private final Cell trackedVariance;
  private final Cell link;

  MovingTrace(Memory memory, int p, int n, double lambda, double omega) {
    this.p = p;
    this.lambda = lambda;
    this.omega = omega;
    tracked = memory.array("tracked mean", p);
    weight = memory.cell("weight", 1);
    trace = memory.cell("trace", 0);
    mean = memory.cell("mean", 0);
    variance = memory.cell("variance", 0);
    trackedVariance = memory.cell("variance of tracked mean", 0);
    link = memory.cell("link", 0);

    // The fixed point of advanceMoments.
    double stay = square(1 - omega);
    double ofTracked = omega / (2 - omega) / n;
    double settledLink = lambda * square(covariance(n, ofTracked)) / (1 - (1 - lambda) * stay);
    settledMean = p * meanOfSquares(n, ofTracked);
    settledDeviation =
        Math.sqrt(
            p
                * (lambda * varianceOfSquares(n, ofTracked) + 4 * (1 - lambda) * stay * settledLink)
                / (2 - lambda));
  }

  /** Returns the blueprint of a two-sided chart of this trace. */
  static Blueprint blueprint(Setup setup, double lambda, double omega) {
    int p = setup.dimension();
    int n = setup.size();
    return Blueprint.of(
        ChartComponent.twoSided("trace"), memory -> new MovingTrace(memory, p, n, lambda, omega));
  }

  @Override
  public void update(Sample sample, Readings out) {
    int n = sample.size();
    double[] average = sample.mean();
    double squares = n == 1 ? 0 : sample.scatter().trace() / n;
    for (int k = 0; k < p; k++) {
      tracked[k] += omega * (average[k] - tracked[k]);
      squares += square(average[k] - tracked[k]);
    }
    double w = weight.get();
    trace.set(w * squares + (1 - w) * trace.get());
    advanceMoments(n, w);
    weight.set(lambda);
    double sigmas = (trace.get() - p * mean.get()) / Math.sqrt(p * variance.get());
    out.put(0, trace.get(), settledMean + sigmas * settledDeviation);
  }

  @Override
  public double limit(int component, double threshold) {
    double sigmas = (threshold - settledMean) / settledDeviation;
    return Math.max(0, p * mean.get() + sigmas * Math.sqrt(p * variance.get()));
  }

  private void advanceMoments(int n, double w) {
    double stay = square(1 - omega);
    double before = trackedVariance.get();
    mean.set(w * meanOfSquares(n, before) + (1 - w) * mean.get());
    variance.set(
        w * w * varianceOfSquares(n, before)
            + square(1 - w) * variance.get()
            + 4 * w * (1 - w) * stay * link.get());
    link.set(w * square(covariance(n, before)) + (1 - w) * stay * link.get());
    trackedVariance.set(omega * omega / n + stay * before);
  }

  /** The mean of q, given the variance that y had before this sample. */
  private double meanOfSquares(int n, double before) {
    return (n - 1.0) / n + varianceOfDeviation(n, before);
  }

  private double varianceOfSquares(int n, double before) {
    return 2 * (n - 1.0) / n / n + 2 * square(varianceOfDeviation(n, before));
  }

  private double varianceOfDeviation(int n, double before) {
    return square(1 - omega) * (1.0 / n + before);
  }

  /** The covariance of d with y, both after this sample. */
  private double covariance(int n, double before) {
    return (1 - omega) * (omega / n - (1 - omega) * before);
  }

  private static double square(double x) {
    return x * x;
  }
}
