package org.covarion.tests.phase1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.InputException;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.MedianAndShape;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimators that resist outliers or drift. */
class RobustEstimatorsTest {
  private static final Baseline PROCESS = Baseline.standard(3);

  @ParameterizedTest
  @ValueSource(strings = {"mcd", "mve"})
  void unmasksTheOutliersOfHawkinsBraduAndKass(String id) {
    List<Subgroup> samples = firstColumns("hbk", 3);
    List<RealVector> whitened =
        Naive.whitened(new Subgroup("", Fits.rows(samples)), Fits.fit(id, samples));
    double limit = Math.sqrt(Laws.chiSquared(3).upperQuantile(0.01));
    for (int i = 0; i < samples.size(); i++) {
      assertEquals(i < 14, whitened.get(i).getNorm() > limit, "row " + (i + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hbk", "boiler"})
  void mcdFindsTheBestSubsetOfRobustbase(String name) {
    JsonObject peer = Shared.json("robustbase_covmcd.json").getAsJsonObject(name);
    Baseline fit =
        Fits.fit("mcd:stage=raw", firstColumns(name, peer.getAsJsonArray("center").size()));
    Expect.close(Shared.numbers(peer.get("raw_center")), fit.mean(), 1e-12, name);
    assertProportional(Shared.matrix(peer.get("raw_cov")), fit);
  }

  @Test
  void mcdKeepsTheRowsThatRobustbaseKeeps() {
    JsonObject peer = Shared.json("robustbase_covmcd.json").getAsJsonObject("hbk");
    Baseline fit = Fits.fit("mcd", firstColumns("hbk", 3));
    Expect.close(Shared.numbers(peer.get("center")), fit.mean(), 1e-12, "centre");
    assertProportional(Shared.matrix(peer.get("cov_with_0975_factor")), fit);
  }

  /** The best of all subsets of 7 rows in 12. */
  @Test
  void mcdAgreesWithAnExhaustiveSearch() {
    double[][] rows = Fits.draw(Naive.correlated(2), 12, 1);
    List<RealVector> best =
        IntStream.range(0, 1 << 12)
            .filter(mask -> Integer.bitCount(mask) == 7)
            .mapToObj(
                mask ->
                    IntStream.range(0, 12)
                        .filter(i -> (mask >> i & 1) == 1)
                        .mapToObj(i -> MatrixUtils.createRealVector(rows[i]))
                        .toList())
            .min(Comparator.comparingDouble(subset -> Naive.determinant(Naive.scatter(subset))))
            .orElseThrow();
    Expect.close(
        Naive.mean(best).toArray(),
        Fits.fit("mcd:stage=raw", Fits.individuals(rows)).mean(),
        1e-12,
        "centre");
  }

  @Test
  void mveCoversHalfTheRowsInLessVolumeThanMcd() {
    double[][] rows = Fits.draw(PROCESS, 75, 2);
    assertTrue(logVolume("mve", rows, 39) < logVolume("mcd", rows, 39));
  }

  /** A tight cluster is the hardest to resist. Any of it in the fit would move the mean. */
  @ParameterizedTest
  @CsvSource({"mcd, 100, 3", "mve, 100, 3", "mcd, 5000, 10", "mve, 5000, 10", "mcd, 500, 52"})
  void resistsAClusterOfAFifthOfTheRows(String id, int n, int p) {
    double[][] rows = Fits.draw(Baseline.standard(p), n, 3);
    for (int i = 0; i < n / 5; i++) {
      double[] row = rows[i];
      Arrays.setAll(row, k -> row[k] + 10);
    }
    Fits.assertMean(Baseline.standard(p), Fits.fit(id, Fits.individuals(rows)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mcd", "mve", "spatial-median"})
  void resistsAFaultCodeInEveryColumn(String id) {
    double[][] rows = Fits.draw(PROCESS, 75, 4);
    Arrays.fill(rows[7], -9.99e37);
    Fits.assertCovariance(PROCESS, Fits.fit(id, Fits.individuals(rows)));
  }

  /** At a step of 1.5 standard deviations 55% of a column are tied, and at 2.5, 79%. */
  @ParameterizedTest
  @CsvSource({
    "mcd, 1.5, 1",
    "mcd, 1.5, 3",
    "mcd, 2.5, 1",
    "mve, 1.5, 3",
    "mve, 2.5, 1",
    "mcd, 1, 3"
  })
  void aCoarseGaugeKeepsItsVariance(String id, double step, int columns) {
    double[][] rows = Fits.draw(PROCESS, 500, 5);
    for (double[] row : rows) {
      Arrays.setAll(row, k -> k < columns ? step * Math.rint(row[k] / step) : row[k]);
    }
    Fits.assertCovariance(
        Fits.fit("classical", Fits.individuals(rows)), Fits.fit(id, Fits.individuals(rows)));
  }

  @ParameterizedTest
  @CsvSource({"mcd, 75", "mve, 75", "mcd, 3000"})
  void anExactFitNamesItsColumns(String id, int n) {
    double[][] rows = Fits.draw(PROCESS, n, 6);
    IntStream.range(0, n * 3 / 4).forEach(i -> rows[i][2] = 2 * rows[i][0]);
    assertRefused(id, Fits.individuals(rows), "'x3' is a linear combination of 'x1'", "--drop x3");
  }

  @Test
  void theSpatialMedianNamesAColumnThatHardlyVaries() {
    double[][] rows = Fits.draw(PROCESS, 75, 7);
    IntStream.range(0, 65).forEach(i -> rows[i][1] = 0);
    assertRefused("spatial-median", Fits.individuals(rows), "'x2'", "--estimator classical");
  }

  @Test
  void theMedianAndShapeSolveTheirEquations() {
    double[][] rows = Fits.draw(Naive.correlated(4), 50, 8);
    List<Subgroup> samples = Fits.individuals(rows);
    Baseline fit = Fits.fit("spatial-median", samples);
    List<RealVector> signs =
        Naive.whitened(new Subgroup("", rows), fit).stream().map(RealVector::unitVector).toList();
    assertEquals(0, Naive.mean(signs).getNorm(), 1e-7);
    assertEquals(
        0,
        Naive.products(signs)
            .scalarMultiply(4.0 / 50)
            .subtract(MatrixUtils.createRealIdentityMatrix(4))
            .getNorm(),
        1e-7);
    assertEquals(
        1,
        Naive.determinant(
            MatrixUtils.createRealMatrix(
                square(MedianAndShape.fit(rows).orElseThrow().shape(), 4))),
        1e-9);
  }

  @Test
  void successiveDifferencesAgreeWithMsqc() {
    double[][] expected =
        Shared.matrix(
            Shared.json("msqc.json").getAsJsonObject("boiler").get("cov_successive_differences"));
    double[][] actual = Fits.fit("successive-differences", Shared.samples("boiler")).covariance();
    for (int k = 0; k < expected.length; k++) {
      assertArrayEquals(expected[k], actual[k], 1e-12);
    }
  }

  @Test
  void successiveDifferencesRefuseSubgroups() {
    assertRefused(
        "successive-differences",
        Fits.unequal(Fits.draw(PROCESS, 30, 9)),
        "subgroups of up to 5",
        "--estimator classical");
  }

  private static double[][] square(double[] flat, int p) {
    return IntStream.range(0, p)
        .mapToObj(k -> Arrays.copyOfRange(flat, k * p, (k + 1) * p))
        .toArray(double[][]::new);
  }

  private static double logVolume(String id, double[][] rows, int h) {
    Baseline fit = Fits.fit(id + ":stage=raw", Fits.individuals(rows));
    double[] radii =
        Naive.whitened(new Subgroup("", rows), fit).stream()
            .mapToDouble(RealVector::getNorm)
            .sorted()
            .toArray();
    return Math.log(Naive.determinant(Naive.covariance(fit))) / 2
        + fit.dimension() * Math.log(radii[h - 1]);
  }

  private static List<Subgroup> firstColumns(String name, int p) {
    return Fits.individuals(
        Arrays.stream(Fits.rows(Shared.samples(name)))
            .map(row -> Arrays.copyOf(row, p))
            .toArray(double[][]::new));
  }

  private static void assertProportional(double[][] expected, Baseline fit) {
    double[][] actual = fit.covariance();
    double ratio = expected[0][0] / actual[0][0];
    for (int k = 0; k < expected.length; k++) {
      assertArrayEquals(expected[k], Arrays.stream(actual[k]).map(x -> x * ratio).toArray(), 1e-10);
    }
  }

  private static void assertRefused(
      String id, List<Subgroup> samples, String problem, String remedy) {
    String message = assertThrows(InputException.class, () -> Fits.fit(id, samples)).getMessage();
    assertTrue(message.contains(problem) && message.contains(remedy), message);
  }
}
