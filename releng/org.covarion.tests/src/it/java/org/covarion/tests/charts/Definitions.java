package org.covarion.tests.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.math.law.Laws;
import org.covarion.tests.Naive;

/** Pieces of the naive calculations that several families need. */
final class Definitions {
  static final NormalDistribution NORMAL = new NormalDistribution();

  private Definitions() {}

  /** A recursion that is written as a function of all the samples so far. */
  static Function<Baseline, Function<Subgroup, double[]>> ofHistory(
      BiFunction<Baseline, List<Subgroup>, double[]> statistic) {
    return baseline -> {
      List<Subgroup> history = new ArrayList<>();
      return sample -> {
        history.add(sample);
        return statistic.apply(baseline, history);
      };
    };
  }

  static double[] values(double... values) {
    return values;
  }

  /** The EWMA of a series as its weighted sum. */
  static double ewma(double lambda, double start, double[] series) {
    int t = series.length;
    return Math.pow(1 - lambda, t) * start
        + IntStream.range(0, t)
            .mapToDouble(i -> lambda * Math.pow(1 - lambda, t - 1 - i) * series[i])
            .sum();
  }

  /** The CUSUM of a series as the largest sum of its last few terms. */
  static double cusum(double k, double[] series) {
    return IntStream.rangeClosed(0, series.length)
        .mapToDouble(from -> Arrays.stream(series, from, series.length).map(x -> x - k).sum())
        .max()
        .orElseThrow();
  }

  static double[] series(List<Subgroup> samples, ToDoubleFunction<Subgroup> statistic) {
    return samples.stream().mapToDouble(statistic).toArray();
  }

  static double largest(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).max().orElseThrow();
  }

  /** MaxNorm of a symmetric matrix, given the mean and the deviation of each of its two norms. */
  static double largerNorm(RealMatrix c, double[] moments) {
    RealVector d = new ArrayRealVector();
    for (int k = 0; k < c.getRowDimension(); k++) {
      d = d.append(c.getRowVector(k).getSubVector(k, c.getRowDimension() - k));
    }
    return Math.max(
        (d.getNorm() - moments[0]) / moments[1], (d.getLInfNorm() - moments[2]) / moments[3]);
  }

  /** (1/n)Σuu′. */
  static RealMatrix meanProducts(Subgroup sample, Baseline baseline) {
    return Naive.products(Naive.whitened(sample, baseline)).scalarMultiply(1.0 / sample.size());
  }

  /** The whitened S. */
  static RealMatrix covariance(Subgroup sample, Baseline baseline) {
    return Naive.scatter(Naive.whitened(sample, baseline))
        .scalarMultiply(1.0 / (sample.size() - 1));
  }

  static double chiSquaredScore(double x, int freedom) {
    return x < freedom
        ? NORMAL.inverseCumulativeProbability(Gamma.regularizedGammaP(freedom / 2.0, x / 2))
        : Laws.NORMAL.upperQuantile(Gamma.regularizedGammaQ(freedom / 2.0, x / 2));
  }

  /** For two variables, 2ν·√det S is χ² on 2ν − 2 degrees of freedom. */
  static double determinantScore(Subgroup sample, Baseline baseline) {
    int nu = sample.size() - 1;
    return chiSquaredScore(
        2 * nu * Math.sqrt(Naive.determinant(covariance(sample, baseline))), 2 * nu - 2);
  }

  /** Hawkins' W of variable k, from Σ0⁻¹(x − μ0). */
  static double scaleScore(Subgroup sample, Baseline baseline, int k) {
    RealMatrix inverse = Naive.inverse(Naive.covariance(baseline));
    return Naive.errors(sample, baseline).stream()
            .mapToDouble(e -> inverse.operate(e).getEntry(k) / Math.sqrt(inverse.getEntry(k, k)))
            .map(z -> (Math.sqrt(Math.abs(z)) - 0.822) / 0.349)
            .sum()
        / Math.sqrt(sample.size());
  }

  /** Half the squared distance between successive individuals, from the second on. */
  static double[] movingRanges(List<Subgroup> samples, Baseline baseline) {
    List<RealVector> rows =
        samples.stream().map(sample -> Naive.whitened(sample, baseline).get(0)).toList();
    return IntStream.range(1, rows.size())
        .mapToDouble(t -> Math.pow(rows.get(t).getDistance(rows.get(t - 1)), 2) / 2)
        .toArray();
  }

  /** Haq and Khoo's estimate of the shift after so many scores. */
  static double shift(double[] scores, int count) {
    return Math.abs(ewma(0.1, 0, Arrays.copyOf(scores, count))) / (1 - Math.pow(0.9, count));
  }

  /** The log likelihood ratio of rows for another covariance, from the normal density. */
  static double logRatio(List<RealVector> errors, Baseline baseline, Baseline other) {
    RealMatrix before = Naive.covariance(baseline);
    RealMatrix after = Naive.covariance(other);
    RealMatrix gap = Naive.inverse(before).subtract(Naive.inverse(after));
    return (gap.multiply(Naive.products(errors)).getTrace()
            - errors.size() * Math.log(Naive.determinant(after) / Naive.determinant(before)))
        / 2;
  }

  /** Its maximum over factors of 1 or more in a shift such as {@code sd:x1=}, by ternary search. */
  static double bestLogRatio(List<RealVector> errors, Baseline baseline, String shift) {
    DoubleUnaryOperator ratio = c -> logRatio(errors, baseline, Naive.shifted(baseline, shift + c));
    double low = 1;
    double high = 50;
    while (high - low > 1e-9) {
      double third = (high - low) / 3;
      if (ratio.applyAsDouble(low + third) < ratio.applyAsDouble(high - third)) {
        low += third;
      } else {
        high -= third;
      }
    }
    return ratio.applyAsDouble(low);
  }
}
