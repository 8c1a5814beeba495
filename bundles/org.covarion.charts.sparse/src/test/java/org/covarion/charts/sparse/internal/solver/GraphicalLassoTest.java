package org.covarion.charts.sparse.internal.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covarion.api.chart.Memory;
import org.covarion.charts.sparse.internal.solver.GraphicalLasso.Problem;
import org.covarion.math.linear.Cholesky;
import org.covarion.math.linear.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The solver against R, against closed forms, and against the conditions that define its answer.
 */
class GraphicalLassoTest {
  private static final double ACCURACY = 1e-6;

  @Test
  void agreesWithGlasso() throws IOException {
    Path file =
        Path.of(System.getProperty("covarion.shared", "absent"), "data/peer-results/glasso.json");
    assumeTrue(Files.exists(file), file + " is absent");
    // Each S is followed by its fits, and each fit gives rho, w and wi in that order.
    Matcher member = Pattern.compile("\"(S|rho|w|wi)\":([^\"}]+)").matcher(Files.readString(file));
    Map<String, double[]> latest = new HashMap<>();
    int fits = 0;
    while (member.find()) {
      latest.put(member.group(1), numbers(member.group(2)));
      if (member.group(1).equals("wi")) {
        double[] s = latest.get("S");
        GraphicalLasso solver =
            new Problem(side(s), latest.get("rho")[0], Shrinkage.TO_ZERO).cold();
        assertTrue(solver.solve(s));
        assertArrayEquals(latest.get("w"), solver.covariance(), ACCURACY);
        assertArrayEquals(latest.get("wi"), solver.precision(), ACCURACY);
        fits++;
      }
    }
    assertEquals(6, fits);
  }

  @ParameterizedTest
  @EnumSource
  void isOptimalForAnyRankAndPenalty(Shrinkage shrinkage) {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int p = 1 + random.nextInt(20);
      double[] s = covariance(random, p, 1 + random.nextInt(2 * p), random.nextDouble(-1, 1));
      Problem problem = new Problem(p, Math.exp(random.nextDouble(-4.5, 0.5)), shrinkage);
      assertSolves(problem, problem.cold(), s);
    }
  }

  @ParameterizedTest
  @EnumSource
  void staysOptimalAlongAPathWithOutliers(Shrinkage shrinkage) {
    Random random = new Random(2);
    Problem problem = new Problem(12, 0.25, shrinkage);
    GraphicalLasso solver = problem.warm(memory());
    double[] z = covariance(random, 12, 20, 0);
    for (int t = 1; t <= 400; t++) {
      double[] newest = covariance(random, 12, 1, 0);
      double weight = t % 150 == 0 ? 1000 : 0.1;
      Arrays.setAll(z, at -> 0.9 * z[at] + weight * newest[at]);
      assertSolves(problem, solver, z);
    }
  }

  @ParameterizedTest
  @EnumSource
  void copesWithManyVariablesAndFewRows(Shrinkage shrinkage) {
    Problem problem = new Problem(100, 0.2, shrinkage);
    assertSolves(problem, problem.cold(), covariance(new Random(3), 100, 5, 0.5));
  }

  @ParameterizedTest
  @EnumSource
  void copesWithStuckAndRepeatedGauges(Shrinkage shrinkage) {
    Problem problem = new Problem(3, 0.01, shrinkage);
    assertSolves(problem, problem.cold(), new double[9]);
    assertSolves(problem, problem.cold(), new double[] {2, 0, 2, 0, 0, 0, 2, 0, 2});
    assertSolves(problem, problem.cold(), new double[] {9, 9, 9, 9, 9, 9, 9, 9, 9});
  }

  @Test
  void aColdSolverForgetsToTheBit() {
    Random random = new Random(4);
    Problem problem = new Problem(8, 0.2, Shrinkage.TO_ZERO);
    GraphicalLasso used = problem.cold();
    for (int trial = 0; trial < 50; trial++) {
      double[] s = covariance(random, 8, 1 + trial, 0.3);
      GraphicalLasso fresh = problem.cold();
      assertEquals(fresh.solve(s), used.solve(s));
      assertArrayEquals(fresh.precision(), used.precision());
      assertEquals(fresh.deviance(), used.deviance());
    }
  }

  @Test
  void screeningFindsBlocksThatAreChainedAndInterleaved() {
    double[] s = new double[25];
    for (int[] link : new int[][] {{0, 4}, {4, 2}, {1, 3}}) {
      s[link[0] * 5 + link[1]] = -0.5;
      s[link[1] * 5 + link[0]] = -0.5;
    }
    Screen screen = new Screen(5, 0.4);
    int[] order = screen.begin();
    assertEquals(List.of(3, 5), List.of(screen.grow(s, 0), screen.grow(s, 3)));
    assertArrayEquals(new int[] {0, 2, 4}, Arrays.stream(order, 0, 3).sorted().toArray());
  }

  @Test
  void theIdentityIsKeptWhileAllIsWithinThePenalty() {
    GraphicalLasso solver = new Problem(2, 0.3, Shrinkage.TO_IDENTITY).cold();
    assertTrue(solver.solve(new double[] {1.29, -0.29, -0.29, 0.71}));
    assertArrayEquals(new double[] {1, 0, 0, 1}, solver.precision());
    assertEquals(0, solver.deviance());
  }

  @Test
  void saysSoWhenRoundingSwallowsThePenaltyAndThenRecovers() {
    Problem problem = new Problem(2, 0.1, Shrinkage.TO_IDENTITY);
    GraphicalLasso solver = problem.warm(memory());
    assertFalse(solver.solve(new double[] {1e30, 1e30, 1e30, 1e30}));
    assertArrayEquals(new double[] {1e-30, 0, 0, 1e-30}, solver.precision(), 1e-45);
    assertSolves(problem, solver, new double[] {1, 0.5, 0.5, 2});
  }

  /**
   * Ω is optimal if W − S is ρ·sign(Ω − T) where Ω differs from T and within ρ elsewhere, and W is
   * its inverse. That last is judged by the product, since inverting would add the condition number
   * to any error. The duality gap then bounds how far the objective is from its least value.
   */
  private static void assertSolves(Problem problem, GraphicalLasso solver, double[] s) {
    assertTrue(solver.solve(s), problem.toString());
    int p = problem.p();
    double[] omega = solver.precision();
    double[] w = solver.covariance();
    double scale = Math.max(1, Vectors.largestMagnitude(omega) * Vectors.largestMagnitude(w));
    double gap = Vectors.dot(omega, s) - logDeterminant(omega) - logDeterminant(w) - p;
    for (int at = 0; at < p * p; at++) {
      int i = at / p;
      int j = at % p;
      double target = i == j && problem.shrinkage() == Shrinkage.TO_IDENTITY ? 1 : 0;
      double departure = omega[at] - target;
      double sign = Math.abs(departure) < 1e-12 ? 0 : Math.signum(departure);
      double play = sign == 0 ? problem.penalty() : 0;
      assertEquals(sign * problem.penalty(), w[at] - s[at], play + ACCURACY, problem::toString);
      double product =
          IntStream.range(0, p).mapToDouble(k -> omega[i * p + k] * w[k * p + j]).sum();
      assertEquals(i == j ? 1 : 0, product, ACCURACY * scale, problem::toString);
      assertEquals(omega[at], omega[j * p + i]);
      gap += problem.penalty() * Math.abs(departure) + target * (w[at] - s[at]);
    }
    assertEquals(0, gap, ACCURACY * scale, problem::toString);
    assertEquals(-logDeterminant(omega), solver.misfit(new double[p * p]), ACCURACY);
  }

  private static double logDeterminant(double[] matrix) {
    int p = side(matrix);
    double[] factor = new double[p * p];
    assertEquals(p, Cholesky.factor(matrix, p, factor));
    return Cholesky.logDeterminant(factor, p);
  }

  /** The mean uu′ of n rows, in which each variable carries a part of the one before it. */
  private static double[] covariance(Random random, int p, int n, double carried) {
    double[] s = new double[p * p];
    double[] u = new double[p];
    for (int row = 0; row < n; row++) {
      Arrays.setAll(u, k -> random.nextGaussian() + (k == 0 ? 0 : carried * u[k - 1]));
      Arrays.setAll(s, at -> s[at] + u[at / p] * u[at % p] / n);
    }
    return s;
  }

  /** The solver claims arrays and nothing else. */
  private static Memory memory() {
    return (Memory)
        Proxy.newProxyInstance(
            Memory.class.getClassLoader(),
            new Class<?>[] {Memory.class},
            (proxy, method, arguments) -> new double[(Integer) arguments[1]]);
  }

  private static double[] numbers(String json) {
    return Pattern.compile("[-+.\\deE]+")
        .matcher(json)
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }

  private static int side(double[] matrix) {
    return (int) Math.round(Math.sqrt(matrix.length));
  }
}
