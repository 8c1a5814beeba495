package org.covarion.phase1.internal.tests;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.covarion.api.chart.Sample;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.math.linear.Whitening;
import org.covarion.math.sample.SampleBuffer;

/** What the tests share in going through the samples. */
final class Scores {
  private Scores() {}

  /** Returns a statistic of each sample in turn, whitened by the fit. */
  static double[] each(List<Subgroup> samples, Baseline fit, ToDoubleFunction<Sample> statistic) {
    SampleBuffer buffer = new SampleBuffer(new Whitening(fit));
    double[] scores = new double[samples.size()];
    for (int i = 0; i < scores.length; i++) {
      buffer.load(samples.get(i).rows());
      scores[i] = statistic.applyAsDouble(buffer);
    }
    return scores;
  }

  /** Returns the rows of all the samples, in order. */
  static double[][] rows(List<Subgroup> samples) {
    return samples.stream().flatMap(s -> Arrays.stream(s.rows())).toArray(double[][]::new);
  }

  /** Returns, for each sample, the number of rows that come before it. */
  static int[] starts(List<Subgroup> samples) {
    int[] starts = new int[samples.size()];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + samples.get(i - 1).size();
    }
    return starts;
  }

  /** Returns so many NaNs. */
  static double[] gaps(int count) {
    double[] scores = new double[count];
    Arrays.fill(scores, Double.NaN);
    return scores;
  }

  /**
   * Returns ln det of the fit, or 0 if a determinant in the data's units would not fit a double.
   */
  static double logUnit(Baseline fit) {
    double logDeterminant = new Whitening(fit).logDeterminant();
    return Math.abs(logDeterminant) < 500 ? logDeterminant : 0;
  }
}
