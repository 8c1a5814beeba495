package org.covarion.tests.charts;

import static org.covarion.tests.charts.Definitions.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.runtime.Monitor;
import org.covarion.tests.Expect;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The sparse charts against second calculations. The penalised estimates are found here by the
 * alternating direction method of multipliers, which shares nothing with the charts' solver.
 */
class SparseDefinitionsTest {
  private static final int P = 4;
  private static final RealMatrix IDENTITY = MatrixUtils.createRealIdentityMatrix(P);
  private static final RealMatrix ZERO = MatrixUtils.createRealMatrix(P, P);

  @ParameterizedTest
  @ValueSource(ints = {3, 9})
  void plr(int n) {
    Expect.definition(
        "plr",
        P,
        n,
        baseline ->
            sample -> {
              RealMatrix s = Definitions.covariance(sample, baseline);
              return values(
                  s.getTrace() - misfit(lasso(s, Math.sqrt(Math.log(P + 1) / (n - 1)), ZERO), s));
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void lassoShewhart(int n) {
    Expect.definition(
        "lasso-shewhart:penalty=0.4",
        P,
        n,
        baseline ->
            sample ->
                values(
                    Naive.deviance(
                        Naive.inverse(
                            lasso(Definitions.meanProducts(sample, baseline), 0.4, ZERO)))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void lassoMewmc(int n) {
    Expect.definition(
        "lasso-mewmc:lambda=0.2,penalty=0.15",
        P,
        n,
        Definitions.ofHistory(
            (baseline, samples) -> {
              RealMatrix z = moving(0.2, samples, baseline);
              return values(z.getTrace() - misfit(lasso(z, 0.15, IDENTITY), z));
            }));
  }

  @ParameterizedTest
  @CsvSource({"ratio, 1", "distance, 3"})
  void penalizedJoint(String form, int n) {
    String spec = "penalized-joint:penalty=0.1,mean-penalty=0.2,form=" + form;
    Expect.definition(
        spec,
        P,
        n,
        Definitions.ofHistory(
            (baseline, samples) -> {
              RealMatrix z = moving(0.1, samples, baseline);
              RealVector m = movingMean(0.1, samples, baseline);
              RealMatrix omega = IDENTITY;
              RealMatrix r = z;
              RealVector mu = m;
              for (int turn = 0; turn < 15; turn++) {
                mu = sparseMean(m, omega, 0.2);
                r =
                    z.subtract(m.outerProduct(mu))
                        .subtract(mu.outerProduct(m))
                        .add(mu.outerProduct(mu));
                omega = lasso(r, 0.1, IDENTITY);
              }
              return values(
                  form.equals("ratio")
                      ? z.getTrace() - misfit(omega, r)
                      : Naive.deviance(Naive.inverse(omega)) + mu.dotProduct(mu));
            }));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6})
  void ridgePlr(int n) {
    Expect.definition(
        "ridge-plr:penalty=3",
        P,
        n,
        baseline ->
            sample -> {
              RealMatrix s =
                  Naive.products(Naive.standardized(sample, baseline)).scalarMultiply(1.0 / n);
              RealMatrix target = Naive.inverse(correlations(baseline));
              RealMatrix omega = ridge(s, 3, target);
              RealMatrix gradient =
                  s.subtract(Naive.inverse(omega)).add(omega.subtract(target).scalarMultiply(3));
              assertEquals(0, gradient.getNorm(), 1e-9);
              return values(misfit(target, s) - misfit(omega, s));
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void mvp(int n) {
    Expect.definition(
        "mvp",
        P,
        n,
        Definitions.ofHistory(
            (baseline, samples) -> {
              RealMatrix v = IDENTITY;
              for (int t = 0; t < samples.size(); t++) {
                RealVector m = movingMean(0.2, samples.subList(0, t + 1), baseline);
                List<RealVector> rows =
                    Naive.whitened(samples.get(t), baseline).stream()
                        .map(u -> u.subtract(m))
                        .toList();
                v = v.scalarMultiply(0.9).add(Naive.products(rows).scalarMultiply(0.1 / n));
              }
              double ratio = P / (19.0 * n);
              return values(
                  v.subtract(IDENTITY).power(2).getTrace() / P
                      - ratio * Math.pow(v.getTrace() / P, 2)
                      + ratio);
            }));
  }

  @Test
  void altNorm() {
    int n = 12;
    Expect.definition(
        "alt-norm:delta=1,eta=2",
        P,
        n,
        baseline ->
            sample -> {
              List<RealVector> rows = Naive.standardized(sample, baseline);
              RealMatrix s = Naive.products(rows).scalarMultiply(1.0 / n);
              double sum = 0;
              for (int k = 0; k < P; k++) {
                for (int l = 0; l < P; l++) {
                  double theta = 0;
                  for (RealVector z : rows) {
                    theta += Math.pow(z.getEntry(k) * z.getEntry(l) - s.getEntry(k, l), 2) / n;
                  }
                  double c = s.getEntry(k, l) - baseline.correlation(k, l);
                  sum += Math.pow(c * Math.max(0, 1 - theta * Math.log(P) / n / (c * c)), 2);
                }
              }
              return values(sum);
            });
  }

  /** The moments are the plan's, and are checked against E T1² = p(p + 3)/2 · λ/(2 − λ). */
  @Test
  void maxNorm() {
    Baseline baseline = Naive.correlated(P);
    Plan plan = Product.plan(baseline, 1, Target.DEFAULT.withPrecision(0.1), "maxnorm");
    double[] moments = plan.charts().get(0).constants().values().iterator().next();
    // The 10,000 steps are worth at least 10,000/19 independent ones, and sd T1² ≈ 2·mean·sd.
    double error = 2 * moments[0] * moments[1] * Math.sqrt(19 / 1e4);
    assertEquals(
        P * (P + 3) / 2.0 / 19, moments[0] * moments[0] + moments[1] * moments[1], 4 * error);
    List<Subgroup> samples = Naive.samples(Naive.shifted(baseline, "sd=1.5"), 40, 1, 1);
    List<Point> points = Product.monitor(plan, samples);
    for (int t = 0; t < samples.size(); t++) {
      RealMatrix c = moving(0.1, samples.subList(0, t + 1), baseline).subtract(IDENTITY);
      assertEquals(
          Definitions.largerNorm(c, moments),
          points.get(t).charts().get(0).get(0).statistic(),
          1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lasso-shewhart", "lasso-mewmc", "penalized-joint"})
  void aWildValueSignalsAndTheFailedFitIsReported(String id) {
    Plan plan = Product.plan(Baseline.standard(3), 1, Target.DEFAULT.withPrecision(0.1), id);
    Monitor monitor = new Monitor(Product.CATALOGUE, plan, Product.DESIGNER, false);
    assertTrue(monitor.accept(new Subgroup("1", new double[][] {{1e12, -2e12, 3e12}})).signals());
    assertTrue(
        monitor.warnings().toString().contains("did not converge"), monitor.warnings().toString());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e2, 1e6, 1e10, 1e50})
  void ridgePlrSignalsAtAnyWildValue(double size) {
    Plan plan =
        Product.plan(Baseline.standard(3), 1, Target.DEFAULT.withPrecision(0.1), "ridge-plr");
    Subgroup wild = new Subgroup("1", new double[][] {{size, -0.7 * size, 0.3 * size}});
    assertTrue(Product.monitor(plan, List.of(wild)).get(0).signals());
  }

  private static RealMatrix moving(double lambda, List<Subgroup> samples, Baseline baseline) {
    RealMatrix z = IDENTITY;
    for (Subgroup sample : samples) {
      z =
          z.scalarMultiply(1 - lambda)
              .add(Definitions.meanProducts(sample, baseline).scalarMultiply(lambda));
    }
    return z;
  }

  private static RealVector movingMean(double lambda, List<Subgroup> samples, Baseline baseline) {
    RealVector m = new ArrayRealVector(P);
    for (Subgroup sample : samples) {
      m = m.combine(1 - lambda, lambda, Naive.mean(Naive.whitened(sample, baseline)));
    }
    return m;
  }

  private static RealMatrix correlations(Baseline baseline) {
    RealMatrix r = ZERO.copy();
    for (int at = 0; at < P * P; at++) {
      r.setEntry(at / P, at % P, baseline.correlation(at / P, at % P));
    }
    return r;
  }

  private static double misfit(RealMatrix omega, RealMatrix s) {
    return omega.multiply(s).getTrace() - Math.log(Naive.determinant(omega));
  }

  private static double soft(double x, double threshold) {
    return Math.signum(x) * Math.max(0, Math.abs(x) - threshold);
  }

  /** Minimises tr ΩS − ln det Ω + (ρ/2)‖Ω − T‖². */
  private static RealMatrix ridge(RealMatrix s, double penalty, RealMatrix target) {
    RealMatrix shifted = s.subtract(target.scalarMultiply(penalty));
    EigenDecomposition eigen =
        new EigenDecomposition(shifted.add(shifted.transpose()).scalarMultiply(0.5));
    double[] roots =
        Arrays.stream(eigen.getRealEigenvalues())
            .map(x -> 1 / (x / 2 + Math.sqrt(penalty + x * x / 4)))
            .toArray();
    return eigen
        .getV()
        .multiply(MatrixUtils.createRealDiagonalMatrix(roots))
        .multiply(eigen.getVT());
  }

  /** Minimises tr ΩS − ln det Ω + ρ‖Ω − T‖₁, by ridge steps and soft thresholds in turn. */
  private static RealMatrix lasso(RealMatrix s, double penalty, RealMatrix target) {
    double stiffness = 1 + s.getTrace() / P;
    RealMatrix sparse = IDENTITY;
    RealMatrix debt = ZERO;
    double gap;
    do {
      RealMatrix smooth = ridge(s, stiffness, sparse.subtract(debt));
      RealMatrix next = smooth.add(debt).subtract(target);
      for (int at = 0; at < P * P; at++) {
        next.setEntry(at / P, at % P, soft(next.getEntry(at / P, at % P), penalty / stiffness));
      }
      next = next.add(target);
      gap = next.subtract(sparse).getNorm() + next.subtract(smooth).getNorm();
      debt = debt.add(smooth).subtract(next);
      sparse = next;
    } while (gap > 1e-11);
    return sparse;
  }

  /** Minimises (m − μ)′Ω(m − μ) + κ‖μ‖₁, by proximal gradient steps. */
  private static RealVector sparseMean(RealVector m, RealMatrix omega, double penalty) {
    double step = 1 / (2 * omega.getTrace());
    RealVector mu = m;
    RealVector before;
    do {
      before = mu;
      mu = mu.combine(1, 2 * step, omega.operate(m.subtract(mu))).map(x -> soft(x, step * penalty));
    } while (mu.getDistance(before) > 1e-13);
    return mu;
  }
}
