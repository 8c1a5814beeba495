package org.covarion.tests.phase1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.model.Subgroup;
import org.covarion.math.statistic.Depth;
import org.covarion.tests.Naive;
import org.junit.jupiter.api.Test;

/** Data depths against counts made from their definitions, on a grid that is full of ties. */
class DepthTest {
  private static final double[][] CLOUD = cloud();

  private static double[][] cloud() {
    Random random = new Random(1);
    return Stream.generate(() -> new double[] {random.nextInt(6), random.nextInt(6)})
        .limit(14)
        .toArray(double[][]::new);
  }

  private static void check(Depth depth, ToDoubleFunction<double[]> definition) {
    ToDoubleFunction<double[]> actual = depth.among(CLOUD, CLOUD.length).orElseThrow();
    for (int at = 0; at < 49; at++) {
      double[] x = {at / 7, at % 7};
      assertEquals(definition.applyAsDouble(x), actual.applyAsDouble(x), 1e-12, Arrays.toString(x));
    }
  }

  /** Whether a line through x, in a direction that meets no other grid point, has a row ahead. */
  private static boolean ahead(double[] row, double[] x, int direction) {
    double angle = (direction + 0.37) * Math.PI / 360;
    return (row[0] - x[0]) * Math.cos(angle) + (row[1] - x[1]) * Math.sin(angle) >= 0;
  }

  private static long fewestAhead(double[] x, double[]... rows) {
    return IntStream.range(0, 720)
        .mapToLong(d -> Arrays.stream(rows).filter(row -> ahead(row, x, d)).count())
        .min()
        .orElseThrow();
  }

  @Test
  void halfspace() {
    check(Depth.HALFSPACE, x -> fewestAhead(x, CLOUD) / 14.0);
  }

  /** A triangle holds a point unless some half-plane through the point has none of its corners. */
  @Test
  void simplicial() {
    check(
        Depth.SIMPLICIAL,
        x -> {
          int holding = 0;
          for (int i = 0; i < 14; i++) {
            for (int j = 0; j < i; j++) {
              for (int k = 0; k < j; k++) {
                holding += holds(x, CLOUD[i], CLOUD[j], CLOUD[k]) ? 1 : 0;
              }
            }
          }
          return holding / 364.0;
        });
  }

  private static boolean holds(double[] x, double[] a, double[] b, double[] c) {
    return IntStream.range(0, 720)
        .allMatch(d -> ahead(a, x, d) || ahead(b, x, d) || ahead(c, x, d));
  }

  @Test
  void mahalanobisAndSpatial() {
    List<RealVector> rows = Trials.rows(List.of(new Subgroup("", CLOUD)));
    RealMatrix covariance = Naive.scatter(rows).scalarMultiply(1 / 13.0);
    RealMatrix whiten = Naive.inverse(new CholeskyDecomposition(covariance).getL());
    BiFunction<RealVector, double[], RealVector> step =
        (row, x) -> whiten.operate(row.subtract(new ArrayRealVector(x)));
    check(Depth.MAHALANOBIS, x -> 1 / (1 + Math.pow(step.apply(Naive.mean(rows), x).getNorm(), 2)));
    check(
        Depth.SPATIAL,
        x -> {
          Stream<RealVector> steps = rows.stream().map(row -> step.apply(row, x));
          return 1
              - Naive.mean(steps.map(s -> s.getNorm() == 0 ? s : s.unitVector()).toList())
                  .getNorm();
        });
  }

  @Test
  void rowsOnALineGiveNoDepth() {
    assertTrue(Depth.SPATIAL.among(new double[][] {{0, 0}, {1, 2}, {2, 4}}, 3).isEmpty());
  }
}
