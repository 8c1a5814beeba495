package org.covarion.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.workflow.internal.study.Shift;

/** Simulated data, and the textbook matrix algebra that second calculations are written in. */
public final class Naive {
  private Naive() {}

  /** Returns p variables with their own means and spreads, whose neighbours correlate at 0.6. */
  public static Baseline correlated(int p) {
    double[][] covariance = new double[p][p];
    for (int k = 0; k < p; k++) {
      for (int l = 0; l < p; l++) {
        covariance[k][l] = (1 + k) * (1 + l) * 0.3 * Math.pow(0.6, Math.abs(k - l));
      }
    }
    return normal(IntStream.range(0, p).mapToDouble(k -> 20.0 - 3 * k).toArray(), covariance);
  }

  /** Returns the process with this mean and covariance, its variables named x1, x2 and so on. */
  public static Baseline normal(double[] mean, double[][] covariance) {
    return Baseline.of(Baseline.standard(mean.length).variables(), mean, covariance);
  }

  /** Returns a process after changes written as for {@code --shift}. */
  public static Baseline shifted(Baseline baseline, String... shifts) {
    return Shift.apply(List.of(shifts), baseline);
  }

  /** Draws so many samples of n rows. */
  public static List<Subgroup> samples(Baseline process, int count, int n, long seed) {
    Random random = new Random(seed);
    RealMatrix factor = factor(process);
    List<Subgroup> samples = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      double[][] rows = new double[n][];
      for (int j = 0; j < n; j++) {
        double[] draws =
            DoubleStream.generate(random::nextGaussian).limit(process.dimension()).toArray();
        rows[j] = mean(process).add(factor.operate(new ArrayRealVector(draws))).toArray();
      }
      samples.add(new Subgroup("" + i, rows));
    }
    return samples;
  }

  /** μ0. */
  public static RealVector mean(Baseline baseline) {
    return new ArrayRealVector(baseline.mean());
  }

  /** Σ0. */
  public static RealMatrix covariance(Baseline baseline) {
    return MatrixUtils.createRealMatrix(baseline.covariance());
  }

  /** The lower Cholesky factor of Σ0. */
  public static RealMatrix factor(Baseline baseline) {
    return new CholeskyDecomposition(covariance(baseline), 1e-9, 0).getL();
  }

  /** The rows x − μ0. */
  public static List<RealVector> errors(Subgroup sample, Baseline baseline) {
    return Arrays.stream(sample.rows())
        .<RealVector>map(row -> new ArrayRealVector(row).subtract(mean(baseline)))
        .toList();
  }

  /** The rows (x − μ0)/σ0. */
  public static List<RealVector> standardized(Subgroup sample, Baseline baseline) {
    RealVector deviations =
        new ArrayRealVector(
            IntStream.range(0, baseline.dimension())
                .mapToDouble(baseline::standardDeviation)
                .toArray());
    return errors(sample, baseline).stream().map(e -> e.ebeDivide(deviations)).toList();
  }

  /** The rows L⁻¹(x − μ0). */
  public static List<RealVector> whitened(Subgroup sample, Baseline baseline) {
    RealMatrix inverse = inverse(factor(baseline));
    return errors(sample, baseline).stream().map(inverse::operate).toList();
  }

  /** The mean of rows. */
  public static RealVector mean(List<RealVector> rows) {
    return rows.stream().reduce(RealVector::add).orElseThrow().mapDivide(rows.size());
  }

  /** The sum of the rows' outer products. */
  public static RealMatrix products(List<RealVector> rows) {
    return rows.stream().map(row -> row.outerProduct(row)).reduce(RealMatrix::add).orElseThrow();
  }

  /** The same, about the rows' mean. */
  public static RealMatrix scatter(List<RealVector> rows) {
    RealVector mean = mean(rows);
    return products(rows.stream().map(row -> row.subtract(mean)).toList());
  }

  /** The inverse. */
  public static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, 0).getSolver().getInverse();
  }

  /** The determinant. */
  public static double determinant(RealMatrix matrix) {
    return new LUDecomposition(matrix, 0).getDeterminant();
  }

  /** The eigenvalues of a symmetric matrix, largest first. */
  public static double[] eigenvalues(RealMatrix matrix) {
    return new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5))
        .getRealEigenvalues();
  }

  /** tr A − ln det A − p. */
  public static double deviance(RealMatrix matrix) {
    return matrix.getTrace() - Math.log(determinant(matrix)) - matrix.getRowDimension();
  }
}
