package org.covarion.math.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.covarion.api.chart.Input;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Whitening;
import org.junit.jupiter.api.Test;

/** Every form of a sample, against Commons Math, on random shapes. */
class SampleBufferTest {
  private static RealMatrix gaussian(int rows, int columns, Random random) {
    double[][] entries = new double[rows][];
    Arrays.setAll(
        entries, i -> DoubleStream.generate(random::nextGaussian).limit(columns).toArray());
    return MatrixUtils.createRealMatrix(entries);
  }

  private static double[] flat(RealMatrix matrix) {
    return Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream).toArray();
  }

  @Test
  void derivesEveryFormWhateverTheUnits() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int p = 1 + random.nextInt(6);
      int n = 1 + random.nextInt(9);
      RealMatrix units =
          MatrixUtils.createRealDiagonalMatrix(
              random.doubles(p, -9, 6).map(e -> Math.pow(10, e)).toArray());
      RealMatrix root = gaussian(p + 3, p, random);
      RealMatrix factor =
          units.multiply(new CholeskyDecomposition(root.transpose().multiply(root)).getL());
      RealMatrix whitened = gaussian(n, p, random);
      Baseline baseline =
          Baseline.of(
              Baseline.standard(p).variables(),
              new double[p],
              factor.multiply(factor.transpose()).getData());
      SampleBuffer sample = new SampleBuffer(new Whitening(baseline));
      sample.load(whitened.multiply(factor.transpose()).getData());

      RealMatrix centred =
          MatrixUtils.createRealIdentityMatrix(n).scalarAdd(-1.0 / n).multiply(whitened);
      RealMatrix scatter = centred.transpose().multiply(centred);
      assertArrayEquals(whitened.getRow(n - 1), sample.whitened(n - 1), 1e-9);
      assertArrayEquals(flat(scatter), sample.scatter().matrix(), 1e-9);
      assertArrayEquals(
          flat(whitened.transpose().multiply(whitened)),
          sample.scatterAboutTarget().matrix(),
          1e-9);
      assertEquals(n <= p, sample.scatter().isSingular());
      if (n > p) {
        assertArrayEquals(
            new EigenDecomposition(scatter).getRealEigenvalues(),
            sample.scatter().eigenvalues(),
            1e-9);
        assertEquals(
            Math.log(new LUDecomposition(scatter).getDeterminant()),
            sample.scatter().logDeterminant(),
            1e-7);
      }
    }
  }

  /**
   * A scatter on ν degrees of freedom has mean νΣ, and its entry kl has variance ν(σ_kl² +
   * σ_kk·σ_ll).
   */
  @Test
  void momentsAreDrawnAsRowsWouldGiveThem() {
    double[][] covariance = {{2, -0.6}, {-0.6, 0.5}};
    Whitening plain = new Whitening(Baseline.standard(2));
    Population population =
        NormalPopulation.of(
            Baseline.of(List.of("x1", "x2"), new double[] {1, 0}, covariance), plain);
    for (Input input : List.of(Input.ROWS, Input.MOMENTS)) {
      for (int n : new int[] {3, 6, 20}) {
        SampleBuffer sample = new SampleBuffer(plain);
        RandomStream random = new RandomStream(n);
        int draws = 20_000;
        double mean = 0;
        double[] sums = new double[4];
        for (int i = 0; i < draws; i++) {
          population.draw(random, n, input, sample);
          mean += sample.mean()[0] / draws;
          Arrays.setAll(sums, at -> sums[at] + sample.scatter().matrix()[at] / draws);
        }
        assertEquals(1, mean, 4 * Math.sqrt(2.0 / n / draws));
        for (int at = 0; at < 4; at++) {
          double entry = covariance[at / 2][at % 2];
          double variance =
              (n - 1) * (entry * entry + covariance[at / 2][at / 2] * covariance[at % 2][at % 2]);
          assertEquals((n - 1) * entry, sums[at], 4 * Math.sqrt(variance / draws));
        }
      }
    }
  }
}
