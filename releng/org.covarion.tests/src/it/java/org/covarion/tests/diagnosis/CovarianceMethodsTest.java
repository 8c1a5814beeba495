package org.covarion.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.covarion.api.InputException;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.tests.Naive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hierarchy, the Cholesky pattern, fault factors and the classifier. */
class CovarianceMethodsTest {
  private static final Baseline PROCESS = Naive.correlated(4);

  private static double logDeterminant(RealMatrix matrix) {
    return Math.log(Naive.determinant(matrix));
  }

  /** Minimises the deviance over CΣC by cycling through C, and through Σ if that is estimated. */
  private static double cycled(RealMatrix usual, double nu0, RealMatrix later, double nu) {
    double[] c = {1, 1, 1, 1};
    RealMatrix common = usual;
    RealMatrix rescaled = later;
    for (int round = 0; round < 500; round++) {
      RealMatrix inverse = Naive.inverse(common);
      for (int k = 0; k < 4; k++) {
        double b = 0;
        for (int l = 0; l < 4; l++) {
          b += l == k ? 0 : inverse.getEntry(k, l) * later.getEntry(k, l) / c[l];
        }
        c[k] = (b + Math.sqrt(b * b + 4 * inverse.getEntry(k, k) * later.getEntry(k, k))) / 2;
      }
      RealMatrix undo = Naive.inverse(MatrixUtils.createRealDiagonalMatrix(c));
      rescaled = undo.multiply(later).multiply(undo);
      if (nu0 > 0) {
        common =
            usual.scalarMultiply(nu0 / (nu0 + nu)).add(rescaled.scalarMultiply(nu / (nu0 + nu)));
      }
    }
    RealMatrix inverse = Naive.inverse(common);
    return nu * Naive.deviance(inverse.multiply(rescaled))
        + nu0 * Naive.deviance(inverse.multiply(usual));
  }

  private static double total(Findings findings) {
    return findings.terms().stream()
        .filter(term -> term.name().startsWith("Deviance"))
        .mapToDouble(Findings.Term::value)
        .sum();
  }

  private static Baseline withFaults(double[]... patterns) {
    RealMatrix faults = MatrixUtils.createRealMatrix(patterns);
    return Naive.normal(
        PROCESS.mean(),
        Naive.covariance(PROCESS).add(faults.transpose().multiply(faults)).getData());
  }

  private static double[] pattern(Findings findings) {
    return PROCESS.variables().stream()
        .mapToDouble(name -> Methods.term(findings, "Effect of fault 1 on " + name))
        .toArray();
  }

  @Test
  void theDeviancesAreThoseOfTheLikelihood() {
    List<Subgroup> later =
        Naive.samples(Naive.shifted(PROCESS, "sd=3", "correlation=0.4"), 30, 1, 2);
    RealMatrix s = Methods.scatter(later).scalarMultiply(1.0 / 29);
    RealMatrix sigma = Naive.covariance(PROCESS);
    RealMatrix ratio = Naive.inverse(sigma).multiply(s);
    Findings known = Methods.run("hierarchy", PROCESS, later);
    assertEquals(29 * Naive.deviance(ratio), total(known), 1e-6);
    assertEquals(
        29 * Naive.deviance(ratio.scalarMultiply(4 / ratio.getTrace())),
        total(known) - Methods.term(known, "Deviance of a common factor"),
        1e-6);
    assertEquals(
        cycled(sigma, 0, s, 29), Methods.term(known, "Deviance of the correlations"), 1e-6);

    Baseline fit = Methods.fit(Naive.samples(PROCESS, 50, 1, 1));
    RealMatrix s0 = Naive.covariance(fit);
    RealMatrix pooled = s0.scalarMultiply(49.0 / 78).add(s.scalarMultiply(29.0 / 78));
    Findings fitted = Methods.run("hierarchy", fit, later);
    assertEquals(
        78 * logDeterminant(pooled) - 49 * logDeterminant(s0) - 29 * logDeterminant(s),
        total(fitted),
        1e-6);
    assertEquals(cycled(s0, 49, s, 29), Methods.term(fitted, "Deviance of the correlations"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "correlation=0, The correlations have changed",
    "sd=2, The spreads have changed by different factors",
    "scale=4, A common factor of 2 on every spread"
  })
  void theHierarchyStopsAtTheRightTest(String shift, String verdict) {
    Findings found =
        Methods.run("hierarchy", PROCESS, Methods.exactly(Naive.shifted(PROCESS, shift), 60));
    assertTrue(found.remarks().get(0).startsWith(verdict), found.remarks().toString());
  }

  @Test
  void thePatternIsTheFactorOfTheWhitenedScatter() {
    List<Subgroup> later = Naive.samples(PROCESS, 4, 5, 3);
    RealMatrix factor =
        new CholeskyDecomposition(Naive.scatter(Naive.whitened(Methods.pooled(later), PROCESS)))
            .getL();
    Findings found = Methods.run("bartlett-pattern", PROCESS, later);
    assertEquals(factor.getEntry(3, 1), Methods.term(found, "Link of x4 with x2"), 1e-9);
    assertEquals(
        new NormalDistribution()
            .inverseCumulativeProbability(
                new ChiSquaredDistribution(17)
                    .cumulativeProbability(Math.pow(factor.getEntry(2, 2), 2))),
        Methods.term(found, "Spread of x3 given the columns before it"),
        1e-9);
  }

  @Test
  void everyEntryOfThePatternIsStandardEvenAfterTenRowsOfPhaseOne() {
    int trials = 1000;
    SplittableRandom seeds = new SplittableRandom(4);
    double[] squares = new double[10];
    for (int i = 0; i < trials; i++) {
      List<Findings.Term> terms =
          Methods.run("bartlett-pattern", Methods.trial(PROCESS, 10, PROCESS, 20, seeds)).terms();
      Arrays.setAll(squares, j -> squares[j] + Math.pow(terms.get(j).value(), 2) / trials);
    }
    for (double variance : squares) {
      assertEquals(1, variance, 4 * Math.sqrt(2.0 / trials));
    }
  }

  @Test
  void aFaultsPatternComesBackInTheUnitsOfTheData() {
    double[] fault = {2, -1, 0, 3};
    Findings found = Methods.run("fault-factors", PROCESS, Methods.exactly(withFaults(fault), 60));
    assertEquals(1, Methods.term(found, "Number of faults"));
    assertArrayEquals(fault, pattern(found), 1e-9);
  }

  @Test
  void variablesThatOneFaultAloneReachesSeparateIt() {
    double[] first = {2, 1, 3, 0};
    List<Subgroup> later = Methods.exactly(withFaults(first, new double[] {0, 0, 4, -5}), 60);
    Findings found = Methods.run("fault-factors:alone=x1+x2", PROCESS, later);
    assertEquals(2, Methods.term(found, "Number of faults"));
    assertArrayEquals(first, pattern(found), 1e-9);
    assertThrows(InputException.class, () -> Methods.run("fault-factors:alone=x1", PROCESS, later));
    assertThrows(
        InputException.class, () -> Methods.run("fault-factors:alone=x1+y", PROCESS, later));
  }

  @Test
  void theClassifierFindsTwoSourcesAndPrintsNothing() {
    List<Subgroup> later = Methods.exactly(Naive.shifted(PROCESS, "sd:x2=2", "sd:x4=3"), 30);
    PrintStream out = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      assertEquals(
          List.of("variance x4", "variance x2"),
          Methods.named(Methods.run("learned-source", PROCESS, later)));
    } finally {
      System.setOut(out);
    }
    assertEquals(0, printed.size());
  }

  /** One row would leave it guessing, and hundreds leave no doubt about a factor of 1.25. */
  @Test
  void theClassifierIsMoreAccurateOnMoreRows() {
    double[] accuracy =
        IntStream.of(3, 500)
            .mapToObj(n -> Methods.run("learned-source", PROCESS, Naive.samples(PROCESS, n, 1, 5)))
            .mapToDouble(found -> Methods.term(found, "Accuracy on simulated rises"))
            .toArray();
    double margin = 4 * Math.sqrt(0.25 / 300);
    assertTrue(0.25 + margin < accuracy[0] && accuracy[0] + margin < accuracy[1]);
  }
}
