package org.covarion.contract.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.chart.Change;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;

/**
 * A process, normal unless it is shaped otherwise, that gives raw rows, by code that the simulator
 * does not share.
 */
final class Source {
  private final RealVector mean;
  private final RealMatrix covariance;
  private final double[][] factor;
  private final double[] centre;

  private final Shape shape;

  /** The law of the whitened rows, each with mean 0 and covariance I. */
  enum Shape {
    NORMAL,
    /** Multivariate t on three degrees of freedom. */
    HEAVY,
    /** Independent exponential variables. */
    SKEWED
  }

  private Source(RealVector mean, RealMatrix covariance) {
    this(mean, covariance, Shape.NORMAL);
  }

  private Source(RealVector mean, RealMatrix covariance, Shape shape) {
    this.shape = shape;
    this.mean = mean;
    this.covariance = covariance;
    factor = new CholeskyDecomposition(covariance, 1e-9, 0).getL().getData();
    centre = mean.toArray();
  }

  static Source independent(int p) {
    return new Source(new ArrayRealVector(p), MatrixUtils.createRealIdentityMatrix(p));
  }

  /** Variables with means and spreads of their own, whose neighbours correlate at 0.5. */
  static Source correlated(int p) {
    double[] mean = IntStream.range(0, p).mapToDouble(k -> 10.0 - 7 * k).toArray();
    return new Source(new ArrayRealVector(mean), banded(p, 0.5));
  }

  private static RealMatrix banded(int p, double correlation) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(p, p);
    for (int k = 0; k < p; k++) {
      for (int l = 0; l < p; l++) {
        matrix.setEntry(k, l, (0.5 + k) * (0.5 + l) * Math.pow(correlation, Math.abs(k - l)));
      }
    }
    return matrix;
  }

  int dimension() {
    return centre.length;
  }

  Baseline baseline() {
    return Baseline.of(Baseline.standard(dimension()).variables(), centre, covariance.getData());
  }

  /** Returns the correlated process after a change that is too large to miss. */
  Source after(Change change) {
    RealVector moved = mean.copy();
    moved.addToEntry(0, 2.5 * factor[0][0]);
    return switch (change) {
      case MEAN -> new Source(moved, covariance);
      case SPREAD_INCREASE -> new Source(mean, covariance.scalarMultiply(5));
      case SPREAD_DECREASE -> new Source(mean, covariance.scalarMultiply(0.1));
      case CORRELATION -> new Source(mean, banded(dimension(), -0.9));
    };
  }

  Source shaped(Shape other) {
    return new Source(mean, covariance, other);
  }

  /** Returns the process of Ax + b. */
  Source mapped(RealMatrix a, RealVector b) {
    RealMatrix product = a.multiply(covariance).multiply(a.transpose());
    return new Source(a.operate(mean).add(b), product.add(product.transpose()).scalarMultiply(0.5));
  }

  Subgroup sample(int n, RandomGenerator random) {
    int p = dimension();
    double[][] rows = new double[n][];
    for (int j = 0; j < n; j++) {
      rows[j] = centre.clone();
      double scale =
          shape == Shape.HEAVY
              ? 1 / Math.sqrt(2 * random.nextExponential() + Math.pow(random.nextGaussian(), 2))
              : 1;
      for (int k = 0; k < p; k++) {
        double draw =
            shape == Shape.SKEWED ? random.nextExponential() - 1 : scale * random.nextGaussian();
        for (int i = k; i < p; i++) {
          rows[j][i] += factor[i][k] * draw;
        }
      }
    }
    return new Subgroup("", rows);
  }

  List<Subgroup> samples(int count, int n, RandomGenerator random) {
    return Stream.generate(() -> sample(n, random)).limit(count).toList();
  }
}
