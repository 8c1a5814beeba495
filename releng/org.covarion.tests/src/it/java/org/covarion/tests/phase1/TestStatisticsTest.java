package org.covarion.tests.phase1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.covarion.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The statistics of the Phase I tests, against other programs and second calculations. */
class TestStatisticsTest {
  private static final double TOLERANCE = 1e-8;
  private static final List<Subgroup> SUBGROUPS = Trials.draw(Naive.correlated(3), "4x6 3x9", 1);
  private static final List<Subgroup> INDIVIDUALS = Trials.draw(Naive.correlated(3), "30x1", 2);

  private static RealMatrix covariance(List<RealVector> rows) {
    return Naive.scatter(rows).scalarMultiply(1.0 / (rows.size() - 1));
  }

  @ParameterizedTest
  @CsvSource({"ryan, ryan", "carbon1, carbon"})
  void generalizedVarianceAgreesWithIqcc(String data, String entry) {
    List<Subgroup> samples = Shared.samples(data);
    double[] iqcc =
        Shared.numbers(Shared.json("iqcc_gv_trv.json").getAsJsonObject(entry).get("gv"));
    Expect.close(
        Arrays.copyOf(iqcc, samples.size()),
        Trials.plotted("generalized-variance", samples),
        TOLERANCE,
        data);
  }

  /** The package gives tr B − ln det B − p for B = A/(n − 1); det B comes from the data. */
  @ParameterizedTest
  @ValueSource(strings = {"ryan", "carbon1"})
  void lrtAgreesWithDfphase1(String data) {
    JsonObject peer =
        Shared.json("dfphase1.json").getAsJsonObject(data).getAsJsonObject("prestandardised");
    double[] deviances = Shared.numbers(peer.get("var"));
    RealMatrix pooled = MatrixUtils.createRealMatrix(Shared.matrix(peer.get("pooled_cov")));
    List<Subgroup> samples = Shared.samples(data);
    int p = pooled.getRowDimension();
    double n = samples.get(0).size();
    double[] actual = Trials.plotted("lrt", samples);
    for (int i = 0; i < actual.length; i++) {
      RealMatrix own = covariance(Trials.rows(samples.subList(i, i + 1)));
      double logB = Math.log(Naive.determinant(own) / Naive.determinant(pooled));
      double w = (n - 1) * deviances[i] - logB - p + n * p * Math.log(n / (n - 1));
      Expect.close(w, actual[i], TOLERANCE, "subgroup " + (i + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ryan", "carbon1", "dowel1"})
  void sullivanWoodallAgreesWithDfphase1(String data) {
    JsonObject peer =
        Shared.json("dfphase1.json").getAsJsonObject(data).getAsJsonObject("mchangepoint");
    double[] ratios = Shared.numbers(peer.get("glr"));
    List<Subgroup> samples = Shared.samples(data);
    int n = samples.get(0).size();
    int p = samples.get(0).rows()[0].length;
    int total = n * samples.size();
    double[] actual = Trials.plotted("sullivan-woodall", samples);
    for (int i = 0; i < actual.length; i++) {
      int k = n * i;
      double mean = meanTerm(p, total) - meanTerm(p, k) - meanTerm(p, total - k);
      Expect.close(ratios[i] / mean, actual[i], TOLERANCE, "sample " + (i + 1));
    }
  }

  /** E[r·ln det(A/r)] for a Wishart A on r − 1 degrees of freedom, if that has full rank. */
  private static double meanTerm(int p, int r) {
    return r <= p
        ? Double.NaN
        : IntStream.rangeClosed(1, p)
            .mapToDouble(j -> r * (digammaOfHalf(r - j) + Math.log(2.0 / r)))
            .sum();
  }

  private static double digammaOfHalf(int twice) {
    double euler = 0.5772156649015329;
    if (twice <= 2) {
      return twice == 2 ? -euler : -euler - 2 * Math.log(2);
    }
    return digammaOfHalf(twice - 2) + 2.0 / (twice - 2);
  }

  /** In the form of a sum over pairs, which needs no ranks. The rounding makes ties. */
  @Test
  void giniFollowsItsDefinition() {
    List<Subgroup> coarse =
        SUBGROUPS.stream()
            .map(s -> Trials.rows(List.of(s)).stream().map(row -> row.map(x -> Math.rint(8 * x))))
            .map(rows -> new Subgroup("", rows.map(RealVector::toArray).toArray(double[][]::new)))
            .toList();
    double[] actual = Trials.plotted("gini", coarse);
    for (int i = 0; i < actual.length; i++) {
      double[][] rows = coarse.get(i).rows();
      RealMatrix g = MatrixUtils.createRealMatrix(3, 3);
      for (int k = 0; k < 3; k++) {
        for (int l = 0; l < 3; l++) {
          g.setEntry(k, l, coGini(rows, k, l) * coGini(rows, l, l));
        }
      }
      double scale = g.getEntry(0, 0) * g.getEntry(1, 1) * g.getEntry(2, 2);
      assertEquals(Math.abs(Naive.determinant(g)), actual[i], 1e-12 * scale, "subgroup " + (i + 1));
    }
  }

  private static double coGini(double[][] rows, int k, int l) {
    double sum = 0;
    for (double[] x : rows) {
      for (double[] y : rows) {
        sum += (x[k] - y[k]) * Math.signum(x[l] - y[l]);
      }
    }
    return Math.sqrt(Math.PI) / 2 * sum / rows.length / (rows.length - 1);
  }

  @ParameterizedTest
  @CsvSource({"0, mcd", "0.2, mve"})
  void robustMewmsIsTheTraceOfAMovingMatrix(double omega, String estimator) {
    String spec = "robust-mewms:lambda=0.3,omega=" + omega + ",estimator=" + estimator;
    Baseline robust = Trials.of("t2", estimator, INDIVIDUALS).fit();
    double[] actual = Trials.plotted(spec, INDIVIDUALS);
    RealVector y = new ArrayRealVector(3);
    double variance = (1 - omega) * (1 - omega) * (1 + omega / (2 - omega));
    RealMatrix v = MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(variance);
    for (int i = 0; i < actual.length; i++) {
      RealVector u = Naive.whitened(INDIVIDUALS.get(i), robust).get(0);
      y = u.mapMultiply(omega).add(y.mapMultiply(1 - omega));
      v = Naive.products(List.of(u.subtract(y))).scalarMultiply(0.3).add(v.scalarMultiply(0.7));
      Expect.close(v.getTrace(), actual[i], TOLERANCE, "row " + (i + 1));
    }
  }

  @Test
  void altNormFollowsItsDefinition() {
    Baseline fit = Trials.of("t2", "thresholded", SUBGROUPS).fit();
    double[] actual = Trials.plotted("alt-norm:delta=1,eta=3", SUBGROUPS);
    for (int i = 0; i < actual.length; i++) {
      List<RealVector> rows = Naive.standardized(SUBGROUPS.get(i), fit);
      double norm = 0;
      for (int at = 0; at < 9; at++) {
        int k = at / 3;
        int l = at % 3;
        double[] products = rows.stream().mapToDouble(z -> z.getEntry(k) * z.getEntry(l)).toArray();
        double s = Arrays.stream(products).average().orElseThrow();
        double theta = Arrays.stream(products).map(x -> (x - s) * (x - s)).average().orElseThrow();
        double tau = Math.sqrt(theta * Math.log(3) / rows.size());
        double c = s - fit.correlation(k, l);
        norm += Math.pow(c * Math.max(0, 1 - Math.pow(Math.abs(tau / c), 3)), 2);
      }
      Expect.close(norm, actual[i], TOLERANCE, "subgroup " + (i + 1));
    }
  }

  @Test
  void depthChangePointCountsPairs() {
    List<RealVector> rows = Trials.rows(INDIVIDUALS);
    double[] actual = Trials.plotted("depth-change-point", INDIVIDUALS);
    for (int k = 4; k < 30; k++) {
      RealVector mean = Naive.mean(rows.subList(0, k));
      RealMatrix inverse = Naive.inverse(covariance(rows.subList(0, k)));
      double[] distances =
          rows.stream()
              .map(row -> row.subtract(mean))
              .mapToDouble(e -> e.dotProduct(inverse.operate(e)))
              .toArray();
      int u = 0;
      for (int i = 0; i < k; i++) {
        for (int j = k; j < 30; j++) {
          u += distances[i] > distances[j] ? 1 : 0;
        }
      }
      double pairs = k * (30.0 - k);
      assertEquals((pairs / 2 - u) / Math.sqrt(pairs * 31 / 12), actual[k], TOLERANCE);
    }
    assertEquals(Double.NaN, actual[3]);
  }

  /** Against every subset of the variables. A greedy choice can only fall short of the best. */
  @ParameterizedTest
  @CsvSource({"1, true", "2, true", "3, false", "5, true"})
  void sparseEigenvalueIsTheBestOverSubsets(int sparsity, boolean exact) {
    List<Subgroup> samples = Trials.draw(Naive.correlated(5), "24x1", 3);
    Baseline fit = Trials.of("t2", "classical", samples).fit();
    List<RealVector> rows = samples.stream().map(s -> Naive.standardized(s, fit).get(0)).toList();
    double[] actual = Trials.plotted("sparse-eigenvalue:window=5,sparsity=" + sparsity, samples);
    for (int k = 5; k <= 19; k++) {
      RealMatrix d = covariance(rows.subList(0, k)).subtract(covariance(rows.subList(k, 24)));
      double least = bestOverSubsets(d, exact ? sparsity : 2);
      assertTrue(actual[k] > least - TOLERANCE, "split " + k);
      assertTrue(actual[k] < bestOverSubsets(d, sparsity) + TOLERANCE, "split " + k);
    }
    assertEquals(Double.NaN, actual[4]);
    assertEquals(Double.NaN, actual[20]);
  }

  private static double bestOverSubsets(RealMatrix d, int size) {
    return IntStream.range(0, 1 << d.getRowDimension())
        .filter(set -> Integer.bitCount(set) == size)
        .mapToObj(set -> BitSet.valueOf(new long[] {set}).stream().toArray())
        .flatMapToDouble(set -> Arrays.stream(Naive.eigenvalues(d.getSubMatrix(set, set))))
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  @Test
  void noScoreDependsOnUnitsOrOrigin() {
    for (Installed<PhaseOneTest> test : Product.CATALOGUE.all(Kind.TEST)) {
      String id = test.description().id();
      List<Subgroup> samples = test.provider().sizes().allows(6, 3) ? SUBGROUPS : INDIVIDUALS;
      List<Subgroup> converted =
          samples.stream()
              .map(
                  s ->
                      Arrays.stream(s.rows())
                          .map(x -> new double[] {1e-9 * x[0], 1e6 * x[1], 1e7 + x[2]}))
              .map(rows -> new Subgroup("", rows.toArray(double[][]::new)))
              .toList();
      assertArrayEquals(
          Trials.of(id, "classical", samples).scores(),
          Trials.of(id, "classical", converted).scores(),
          1e-5,
          id);
    }
  }
}
