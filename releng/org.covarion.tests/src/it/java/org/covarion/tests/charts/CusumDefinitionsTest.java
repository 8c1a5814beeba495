package org.covarion.tests.charts;

import static org.covarion.tests.charts.Definitions.bestLogRatio;
import static org.covarion.tests.charts.Definitions.chiSquaredScore;
import static org.covarion.tests.charts.Definitions.covariance;
import static org.covarion.tests.charts.Definitions.cusum;
import static org.covarion.tests.charts.Definitions.determinantScore;
import static org.covarion.tests.charts.Definitions.ewma;
import static org.covarion.tests.charts.Definitions.largest;
import static org.covarion.tests.charts.Definitions.logRatio;
import static org.covarion.tests.charts.Definitions.meanProducts;
import static org.covarion.tests.charts.Definitions.movingRanges;
import static org.covarion.tests.charts.Definitions.ofHistory;
import static org.covarion.tests.charts.Definitions.scaleScore;
import static org.covarion.tests.charts.Definitions.series;
import static org.covarion.tests.charts.Definitions.shift;
import static org.covarion.tests.charts.Definitions.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each CUSUM against a second calculation, straight from its definition. */
class CusumDefinitionsTest {
  private static double largestOfBothSides(int p, double k, IntFunction<double[]> series) {
    return largest(
        p,
        j ->
            Math.max(
                cusum(k, series.apply(j)),
                cusum(k, Arrays.stream(series.apply(j)).map(x -> -x).toArray())));
  }

  private static double crosier(double k, List<RealVector> inputs) {
    RealVector sum = inputs.get(0).mapMultiply(0);
    for (RealVector input : inputs) {
      sum = sum.add(input).mapMultiply(Math.max(0, 1 - k / sum.add(input).getNorm()));
    }
    return sum.getNorm();
  }

  @Test
  void traceCusum() {
    Expect.definition(
        "trace-cusum:k=13",
        3,
        5,
        ofHistory(
            (b, all) -> values(cusum(13, series(all, s -> 4 * covariance(s, b).getTrace())))));
  }

  @Test
  void lrtCusum() {
    Expect.definition(
        "lrt-cusum:k=9",
        3,
        5,
        ofHistory(
            (b, all) ->
                values(cusum(9, series(all, s -> 5 * Naive.deviance(meanProducts(s, b)))))));
  }

  /** The sum is that of the log likelihood ratio, times 2c/|c − 1|. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 0.5})
  void healy(double c) {
    Expect.definition(
        "healy-cusum:c=" + c,
        3,
        2,
        ofHistory(
            (b, all) ->
                values(
                    2
                        * c
                        / Math.abs(c - 1)
                        * cusum(
                            0,
                            series(
                                all,
                                s ->
                                    logRatio(
                                        Naive.errors(s, b), b, Naive.shifted(b, "scale=" + c)))))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void hawkins(int n) {
    Expect.definition(
        "hawkins-cusum",
        3,
        n,
        ofHistory(
            (b, all) ->
                values(largestOfBothSides(3, 0.25, k -> series(all, s -> scaleScore(s, b, k))))));
  }

  @Test
  void multiple() {
    Expect.definition(
        "multiple-cusum",
        3,
        4,
        ofHistory(
            (b, all) ->
                values(
                    largestOfBothSides(
                        3,
                        0.5,
                        k ->
                            series(
                                all, s -> 2 * Naive.mean(Naive.standardized(s, b)).getEntry(k))))));
  }

  /** No start point is dropped here. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "4, 1", "3, 4", "8, 5"})
  void projection(int p, int n) {
    Expect.definition(
        "projection-cusum:r-up=1.3,r-down=0.7",
        p,
        n,
        ofHistory(
            (b, all) -> {
              RealMatrix sum = MatrixUtils.createRealMatrix(p, p);
              double[] extremes = {0, 0};
              for (int m = 1; m <= all.size(); m++) {
                sum = sum.add(meanProducts(all.get(all.size() - m), b));
                double[] eigenvalues = Naive.eigenvalues(sum);
                extremes[0] = Math.max(extremes[0], eigenvalues[0] - 1.3 * m);
                extremes[1] = Math.min(extremes[1], eigenvalues[p - 1] - 0.7 * m);
              }
              return extremes;
            }));
  }

  @Test
  void projectionKeepsNoMoreThanItsWindow() {
    List<Subgroup> samples = Collections.nCopies(30, new Subgroup("", new double[][] {{3, 0}}));
    double[][] statistics =
        Product.statistics("projection-cusum:window=10", Baseline.standard(2), samples);
    assertArrayEquals(values(10 * (9 - 1.5), 10 * -0.5), statistics[29], 1e-9);
  }

  @Test
  void surtihadiWithAKnownFactor() {
    Expect.definition(
        "surtihadi-cusum:c=1.7",
        3,
        2,
        ofHistory(
            (b, all) ->
                values(
                    largest(
                        3,
                        k ->
                            cusum(
                                0,
                                series(
                                    all,
                                    s ->
                                        logRatio(
                                            Naive.errors(s, b),
                                            b,
                                            Naive.shifted(b, "sd:x" + (k + 1) + "=1.7"))))))));
  }

  @ParameterizedTest
  @CsvSource({"any-factor, sd:x1= sd:x2=", "common-factor, scale="})
  void surtihadiWithAnUnknownFactor(String change, String shifts) {
    Expect.definition(
        "surtihadi-cusum:window=3,case=" + change,
        2,
        2,
        ofHistory(
            (b, all) ->
                values(
                    largest(
                        Math.min(3, all.size()),
                        back -> {
                          List<RealVector> pooled =
                              all.stream()
                                  .skip(all.size() - 1 - back)
                                  .flatMap(s -> Naive.errors(s, b).stream())
                                  .toList();
                          return Arrays.stream(shifts.split(" "))
                              .mapToDouble(shift -> bestLogRatio(pooled, b, shift))
                              .max()
                              .orElseThrow();
                        }))));
  }

  @Test
  void mmecd() {
    Expect.definition(
        "mmecd",
        2,
        5,
        ofHistory(
            (b, all) -> {
              double[] scores = series(all, s -> determinantScore(s, b));
              return DoubleStream.of(1, -1)
                  .map(
                      sign ->
                          cusum(
                              0,
                              IntStream.rangeClosed(1, scores.length)
                                  .mapToDouble(
                                      t ->
                                          sign * ewma(0.25, 0, Arrays.copyOf(scores, t))
                                              - 0.5
                                                  * Math.sqrt(
                                                      0.25 / 1.75 * (1 - Math.pow(0.75, 2 * t))))
                                  .toArray()))
                  .toArray();
            }));
  }

  /**
   * Here η comes from the conditional covariance of the other variables, as its authors have it.
   */
  @Test
  void singularWishart() {
    Expect.definition(
        "singular-wishart-cusum",
        3,
        1,
        ofHistory(
            (b, all) ->
                values(
                    largest(
                        3,
                        k -> {
                          int[] others = IntStream.range(0, 3).filter(l -> l != k).toArray();
                          RealMatrix sigma = Naive.covariance(b);
                          RealVector slopes =
                              sigma
                                  .getSubMatrix(others, new int[] {k})
                                  .getColumnVector(0)
                                  .mapDivide(sigma.getEntry(k, k));
                          RealMatrix left =
                              sigma
                                  .getSubMatrix(others, others)
                                  .subtract(
                                      slopes
                                          .outerProduct(slopes)
                                          .scalarMultiply(sigma.getEntry(k, k)));
                          RealMatrix root =
                              Naive.inverse(new EigenDecomposition(left).getSquareRoot());
                          return crosier(
                              0.5,
                              all.stream()
                                  .map(s -> Naive.errors(s, b).get(0))
                                  .map(
                                      e ->
                                          root.operate(
                                                  new ArrayRealVector(
                                                          Arrays.stream(others)
                                                              .mapToDouble(e::getEntry)
                                                              .toArray())
                                                      .subtract(slopes.mapMultiply(e.getEntry(k))))
                                              .mapMultiply(Math.signum(e.getEntry(k))))
                                  .toList());
                        }))));
  }

  @Test
  void adaptive() {
    Expect.definition(
        "adaptive-cusum",
        3,
        1,
        ofHistory(
            (b, all) -> {
              double[] scores =
                  Arrays.stream(movingRanges(all, b)).map(m -> chiSquaredScore(m, 3)).toArray();
              double sum = scores.length == 0 ? Double.NaN : 0;
              for (int i = 0; i < scores.length; i++) {
                sum =
                    Math.signum(sum + scores[i])
                        * Math.max(
                            0,
                            Math.abs(sum + scores[i]) - Math.max(shift(scores, i + 1), 0.25) / 2);
              }
              return values(sum);
            }));
  }

  @Test
  void crosierAndMc1() {
    Expect.definition(
        "crosier-cusum:k=1",
        3,
        4,
        ofHistory(
            (b, all) ->
                values(
                    crosier(
                        1,
                        all.stream()
                            .map(s -> Naive.mean(Naive.whitened(s, b)).mapMultiply(2))
                            .toList()))));
    Expect.definition(
        "mc1-cusum:k=1",
        3,
        1,
        b -> {
          List<RealVector> since = new ArrayList<>();
          return sample -> {
            since.addAll(Naive.whitened(sample, b));
            double statistic = Math.max(0, since.size() * (Naive.mean(since).getNorm() - 1));
            since.removeIf(row -> statistic == 0);
            return values(statistic);
          };
        });
  }
}
