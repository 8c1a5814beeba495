package org.covarion.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Beta;
import org.covarion.api.diagnosis.Evidence;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Correlations;
import org.covarion.tests.Naive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Step-down, the lasso and the Gibbs sampler. The second calculation builds the covariance V of the
 * estimates entry by entry, by the delta method, and inverts it.
 */
class SelectionMethodsTest {
  private static final int M = 200;
  private static final int N = 40;

  /**
   * The names of the parameters, their changes in standard errors, and the correlations of those.
   */
  private record Model(List<String> names, RealVector t, RealMatrix v) {}

  private static Evidence evidence(int p, String... shifts) {
    Baseline process = Methods.alike(p, 0.4);
    return Methods.trial(process, M, Naive.shifted(process, shifts), N, new SplittableRandom(p));
  }

  private static Model model(Evidence evidence) {
    Baseline before = evidence.baseline();
    Baseline after = Methods.fit(evidence.samples());
    int p = before.dimension();
    double c = 1.0 / (N - 1) + 1.0 / (M - 1);
    RealMatrix middle =
        MatrixUtils.createRealMatrix(Correlations.of(before))
            .add(MatrixUtils.createRealMatrix(Correlations.of(after)))
            .add(MatrixUtils.createRealIdentityMatrix(p).scalarMultiply(Math.sqrt(c)))
            .scalarMultiply(1 / (2 + Math.sqrt(c)));
    List<String> names = new ArrayList<>();
    RealVector t = new ArrayRealVector(p * (p + 3) / 2);
    for (int k = 0; k < p; k++) {
      double old = before.covariance()[k][k];
      double error = Math.sqrt(Math.max(old, after.covariance()[k][k]) / N + old / M);
      t.setEntry(k, (after.mean()[k] - before.mean()[k]) / error);
      names.add("mean of x" + (k + 1));
    }
    // Each is the slope of an estimate, over its error, in the entries of the covariance matrix.
    List<RealMatrix> slopes = new ArrayList<>();
    for (int k = 0; k < p; k++) {
      for (int l = k; l < p; l++) {
        RealMatrix slope = MatrixUtils.createRealMatrix(p, p);
        if (k == l) {
          double ratio = after.standardDeviation(k) / before.standardDeviation(k);
          t.setEntry(names.size(), Math.log(ratio) / Math.sqrt(c / 2));
          slope.setEntry(k, k, Math.sqrt(0.5));
          names.add("spread of x" + (k + 1));
        } else {
          double r = middle.getEntry(k, l);
          double change = fisher(after.correlation(k, l)) - fisher(before.correlation(k, l));
          t.setEntry(names.size(), change / Math.sqrt(c));
          slope.setEntry(k, l, 1);
          slope.setEntry(k, k, -r / 2);
          slope.setEntry(l, l, -r / 2);
          slope = slope.add(slope.transpose()).scalarMultiply(0.5 / (1 - r * r));
          names.add("correlation of x" + (k + 1) + " and x" + (l + 1));
        }
        slopes.add(slope.multiply(middle));
      }
    }
    RealMatrix v = MatrixUtils.createRealMatrix(names.size(), names.size());
    v.setSubMatrix(middle.getData(), 0, 0);
    for (int i = 0; i < slopes.size(); i++) {
      for (int j = 0; j < slopes.size(); j++) {
        v.setEntry(p + i, p + j, 2 * slopes.get(i).multiply(slopes.get(j)).getTrace());
      }
    }
    return new Model(names, t, v);
  }

  private static double fisher(double r) {
    return Math.log((1 + r) / (1 - r)) / 2;
  }

  private static double form(RealMatrix covariance, RealVector x) {
    return x.dotProduct(Naive.inverse(covariance).operate(x));
  }

  private static double without(Model model, List<Integer> removed, int another) {
    int[] set =
        IntStream.range(0, model.names().size())
            .filter(i -> i != another && !removed.contains(i))
            .toArray();
    return form(
        model.v().getSubMatrix(set, set),
        new ArrayRealVector(Arrays.stream(set).mapToDouble(model.t()::getEntry).toArray()));
  }

  @Test
  void eachStepDownLeavesTheLeastChiSquared() {
    Evidence evidence = evidence(4, "mean:x4=2", "sd:x3=3", "correlation=-0.5");
    Model model = model(evidence);
    Findings found = Methods.run("step-down", evidence);
    assertEquals(
        form(model.v(), model.t()), Methods.term(found, "Chi-squared of all of them"), 1e-7);
    List<Integer> removed = new ArrayList<>();
    for (int step = 0; step < 3; step++) {
      int next =
          IntStream.range(0, model.names().size())
              .boxed()
              .min(Comparator.comparingDouble(i -> without(model, removed, i)))
              .orElseThrow();
      assertEquals(
          without(model, removed, next),
          Methods.term(found, "then without the " + model.names().get(next)),
          1e-7);
      removed.add(next);
    }
    assertEquals(
        Set.of("mean x4", "variance x3", "correlation x1 x2"), Set.copyOf(Methods.named(found)));
  }

  /** No penalty on a fine grid, solved by coordinate descent, may beat the chosen knot. */
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6})
  void theLassoChoosesTheBestPointOfItsPath(int p) {
    Evidence evidence = evidence(p, "mean:x4+x2=1", "sd:x3=2", "correlation=-0.2");
    Model model = model(evidence);
    int d = model.names().size();
    RealMatrix information = Naive.inverse(model.v());
    double penalty = Math.log(1.0 * M * N / (M + N)) + 2 * Math.log(d);
    Findings found = Methods.run("lasso-bic", evidence);
    RealVector chosen = new ArrayRealVector(d);
    for (Findings.Term term : found.terms().subList(3, found.terms().size())) {
      String name = term.name().replaceAll("Change in the |, in standard errors", "");
      chosen.setEntry(model.names().indexOf(name), term.value());
    }
    ToDoubleFunction<RealVector> criterion =
        theta ->
            model.t().subtract(theta).dotProduct(information.operate(model.t().subtract(theta)))
                + penalty * Arrays.stream(theta.toArray()).filter(entry -> entry != 0).count();
    double least = criterion.applyAsDouble(chosen);
    assertEquals(least, Methods.term(found, "BIC of the choice"), 1e-7);
    double knot =
        information.operate(model.t().subtract(chosen)).ebeMultiply(model.t()).getLInfNorm();
    assertArrayEquals(descend(model, information, knot).toArray(), chosen.toArray(), 1e-7);
    for (int i = 0; i < 80; i++) {
      RealVector theta = descend(model, information, 200 * Math.pow(0.9, i));
      assertTrue(criterion.applyAsDouble(theta) > least - 1e-7);
    }
  }

  private static RealVector descend(Model model, RealMatrix information, double gamma) {
    RealVector theta = new ArrayRealVector(model.names().size());
    for (int step = 0; step < 200 * theta.getDimension(); step++) {
      int i = step % theta.getDimension();
      theta.setEntry(i, 0);
      double pull = information.getRowVector(i).dotProduct(model.t().subtract(theta));
      double size = Math.max(0, Math.abs(pull) - gamma / Math.abs(model.t().getEntry(i)));
      theta.setEntry(i, Math.signum(pull) * size / information.getEntry(i, i));
    }
    return theta;
  }

  @Test
  void theSamplerAgreesWithASumOverAllThirtyTwoModels() {
    Evidence evidence = evidence(2, "mean=0.5", "sd:x2=1.4");
    Model model = model(evidence);
    double[] weights = new double[5];
    double total = 0;
    for (int set = 0; set < 32; set++) {
      RealMatrix covariance = model.v().copy();
      for (int i = 0; i < 5; i++) {
        double slab = Math.max(1.0 * M * N / (M + N), Math.pow(model.t().getEntry(i), 2));
        covariance.addToEntry(i, i, (set >> i & 1) * slab);
      }
      int k = Integer.bitCount(set);
      double weight =
          Math.exp(Beta.logBeta(1 + k, 10 - k) - form(covariance, model.t()) / 2)
              / Math.sqrt(Naive.determinant(covariance));
      total += weight;
      for (int i = 0; i < 5; i++) {
        weights[i] += (set >> i & 1) * weight;
      }
    }
    Findings found = Methods.run("bayesian:sweeps=100000", evidence);
    for (int i = 0; i < 5; i++) {
      // The error of 60,000 independent indicators; the sampler averages their chances instead.
      double exact = weights[i] / total;
      assertEquals(
          exact,
          Methods.term(found, "Chance that the " + model.names().get(i) + " changed"),
          4 * Math.sqrt(exact * (1 - exact) / 60_000));
    }
  }
}
