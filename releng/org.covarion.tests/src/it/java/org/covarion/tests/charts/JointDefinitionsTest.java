package org.covarion.tests.charts;

import static org.covarion.tests.charts.Definitions.NORMAL;
import static org.covarion.tests.charts.Definitions.chiSquaredScore;
import static org.covarion.tests.charts.Definitions.covariance;
import static org.covarion.tests.charts.Definitions.ewma;
import static org.covarion.tests.charts.Definitions.largest;
import static org.covarion.tests.charts.Definitions.ofHistory;
import static org.covarion.tests.charts.Definitions.series;
import static org.covarion.tests.charts.Definitions.values;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.numbers.gamma.Digamma;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.tests.Command;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The charts for mean and covariance together against second calculations, straight from their
 * definitions.
 */
class JointDefinitionsTest {
  private static RealVector averaged(double lambda, double start, List<RealVector> series) {
    return new ArrayRealVector(
        IntStream.range(0, series.get(0).getDimension())
            .mapToDouble(
                k -> ewma(lambda, start, series.stream().mapToDouble(x -> x.getEntry(k)).toArray()))
            .toArray());
  }

  private static RealMatrix smoothed(int p, List<RealMatrix> series) {
    return series.stream()
        .reduce(
            MatrixUtils.createRealIdentityMatrix(p),
            (z, next) -> z.scalarMultiply(0.9).add(next.scalarMultiply(0.1)));
  }

  private static double distance(RealVector x, RealMatrix covariance) {
    return x.dotProduct(Naive.inverse(covariance).operate(x));
  }

  private static List<RealVector> rows(List<Subgroup> samples) {
    return samples.stream()
        .flatMap(sample -> Arrays.stream(sample.rows()))
        .<RealVector>map(ArrayRealVector::new)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"m1, 1", "m2, 0"})
  void reynoldsCho(String form, double centre) {
    Expect.definition(
        "reynolds-cho:form=" + form,
        3,
        4,
        ofHistory(
            (b, all) -> {
              RealMatrix squared = MatrixUtils.createRealMatrix(3, 3);
              IntStream.range(0, 9)
                  .forEach(
                      at ->
                          squared.setEntry(
                              at / 3, at % 3, Math.pow(b.correlation(at / 3, at % 3), 2)));
              RealVector means =
                  averaged(0.1, 0, all.stream().map(s -> Naive.mean(Naive.errors(s, b))).toList());
              RealVector squares =
                  averaged(
                      0.1,
                      1,
                      all.stream()
                          .map(
                              s ->
                                  Naive.mean(
                                      Naive.standardized(s, b).stream()
                                          .map(z -> z.ebeMultiply(z))
                                          .toList()))
                          .toList());
              return values(
                  4 * 19 * distance(means, Naive.covariance(b)),
                  4 * 19 / 2.0 * distance(squares.mapSubtract(centre), squared));
            }));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void elr(int n) {
    Expect.definition(
        "elr",
        3,
        n,
        b -> {
          List<RealVector> means = new ArrayList<>();
          List<RealMatrix> products = new ArrayList<>();
          return sample -> {
            means.add(Naive.mean(Naive.whitened(sample, b)));
            RealVector m = averaged(0.1, 0, means);
            products.add(
                Naive.products(Naive.whitened(sample, b).stream().map(u -> u.subtract(m)).toList())
                    .scalarMultiply(1.0 / n));
            return values(n * (Naive.deviance(smoothed(3, products)) + m.dotProduct(m)));
          };
        });
  }

  @Test
  void dynamicMewma() {
    Expect.definition(
        "dynamic-mewma:window=4",
        3,
        1,
        ofHistory(
            (b, all) -> {
              List<RealVector> u = all.stream().map(s -> Naive.whitened(s, b).get(0)).toList();
              List<RealMatrix> products =
                  IntStream.range(4, u.size())
                      .mapToObj(t -> u.get(t).subtract(Naive.mean(u.subList(t - 4, t))))
                      .map(d -> d.outerProduct(d).scalarMultiply(0.8))
                      .toList();
              RealMatrix before =
                  smoothed(3, products.subList(0, Math.max(0, products.size() - 1)));
              return values(
                  19 * distance(averaged(0.1, 0, u), before),
                  products.isEmpty() ? Double.NaN : smoothed(3, products).getTrace());
            }));
  }

  @Test
  void maxEwma() {
    Expect.definition(
        "max-ewma",
        2,
        3,
        ofHistory(
            (b, all) ->
                values(
                    largest(
                        2,
                        k ->
                            Math.max(
                                Math.abs(
                                    ewma(
                                        0.2,
                                        0,
                                        series(
                                            all,
                                            s ->
                                                Math.sqrt(3)
                                                    * Naive.mean(Naive.whitened(s, b))
                                                        .getEntry(k)))),
                                Math.abs(
                                    ewma(
                                        0.2,
                                        0,
                                        series(
                                            all,
                                            s ->
                                                chiSquaredScore(
                                                    2 * covariance(s, b).getEntry(k, k), 2)))))))));
  }

  /** Regresses variable j on a constant and those before it, over the rows before row t. */
  private static double predictionScore(List<RealVector> rows, int t, int j) {
    List<RealVector> design = rows.stream().map(row -> row.getSubVector(0, j).append(1)).toList();
    RealMatrix inverse = Naive.inverse(Naive.products(design.subList(0, t)));
    RealVector slopes =
        inverse.operate(
            IntStream.range(0, t)
                .mapToObj(i -> design.get(i).mapMultiply(rows.get(i).getEntry(j)))
                .reduce(RealVector::add)
                .orElseThrow());
    IntToDoubleFunction error = i -> rows.get(i).getEntry(j) - slopes.dotProduct(design.get(i));
    double variance = IntStream.range(0, t).mapToDouble(error).map(e -> e * e).sum() / (t - j - 1);
    double ratio =
        error.applyAsDouble(t)
            / Math.sqrt(variance * (1 + design.get(t).dotProduct(inverse.operate(design.get(t)))));
    return NORMAL.inverseCumulativeProbability(
        new TDistribution(t - j - 1).cumulativeProbability(ratio));
  }

  /** Subgroups of 3 reach the degrees of freedom at which the chart changes to an expansion. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void selfStarting(int n) {
    Expect.definition(
        "self-starting",
        2,
        n,
        b -> {
          List<RealVector> rows = new ArrayList<>();
          List<RealVector> means = new ArrayList<>();
          List<RealMatrix> products = new ArrayList<>();
          return sample -> {
            rows.addAll(Naive.errors(sample, b));
            if (rows.size() - n < 3) {
              return values(Double.NaN, Double.NaN);
            }
            List<RealVector> scores =
                IntStream.range(rows.size() - n, rows.size())
                    .<RealVector>mapToObj(
                        t ->
                            new ArrayRealVector(
                                values(predictionScore(rows, t, 0), predictionScore(rows, t, 1))))
                    .toList();
            means.add(Naive.mean(scores));
            products.add(Naive.products(scores).scalarMultiply(1.0 / n));
            double squares = Math.pow(averaged(0.1, 0, means).getNorm(), 2);
            return values(
                n * squares * 19 / (1 - Math.pow(0.9, 2 * means.size())),
                Naive.deviance(smoothed(2, products)));
          };
        });
  }

  private static double term(List<RealVector> rows) {
    return rows.size()
        * Math.log(Naive.determinant(Naive.scatter(rows).scalarMultiply(1.0 / rows.size())));
  }

  private static double expectedTerm(int r) {
    return r
        * (Digamma.value((r - 1) / 2.0) + Digamma.value((r - 2) / 2.0) + 2 * Math.log(2.0 / r));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 40})
  void changePoint(int window) {
    Expect.definition(
        "change-point:window=" + window,
        2,
        1,
        ofHistory(
            (b, all) -> {
              List<RealVector> rows = rows(all);
              int t = rows.size();
              return values(
                  IntStream.rangeClosed(Math.max(3, t - 2 - window), t - 3)
                      .mapToDouble(
                          k ->
                              (term(rows) - term(rows.subList(0, k)) - term(rows.subList(k, t)))
                                  / (expectedTerm(t) - expectedTerm(k) - expectedTerm(t - k)))
                      .max()
                      .orElse(Double.NaN));
            }));
  }

  @ParameterizedTest
  @ValueSource(strings = {"self-starting", "change-point"})
  void noBaselineIsNeededWhateverTheUnits(String chart) {
    StringBuilder table = new StringBuilder("thin,large\n");
    Baseline before = Naive.correlated(2);
    for (Subgroup sample :
        Stream.concat(
                Naive.samples(before, 60, 1, 3).stream(),
                Naive.samples(Naive.shifted(before, "sd=8"), 15, 1, 4).stream())
            .toList()) {
      table
          .append(1e-9 * sample.rows()[0][0])
          .append(',')
          .append(1e12 + 1e6 * sample.rows()[0][1])
          .append('\n');
    }
    JsonObject json =
        Command.withInput(
                table.toString(), "monitor - --arl0 1000 --precision 0.1 --json --chart " + chart)
            .json();
    assertTrue(Shared.numbers(json.get("signals"))[0] > 60, json.get("signals").toString());
  }

  @Test
  void aConstantVariableIsReported() {
    String table =
        IntStream.range(0, 12)
            .mapToObj(i -> i * i % 7 + ",5")
            .collect(Collectors.joining("\n", "a,b\n", "\n"));
    assertTrue(
        Command.withInput(table, "monitor - --precision 0.1 --chart self-starting")
            .err()
            .contains("constant"));
  }
}
