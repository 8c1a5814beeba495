package org.covarion.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.tests.Naive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Contributions, MYT terms, Wilks' factors and intervals, against second calculations. */
class ConditionalMethodsTest {
  private static final Baseline PROCESS = Naive.correlated(3);
  private static final List<Subgroup> PHASE_ONE = Naive.samples(PROCESS, 40, 1, 1);
  private static final Baseline FIT = Methods.fit(PHASE_ONE);
  private static final List<Subgroup> LATER = Naive.samples(PROCESS, 3, 4, 2);

  private static List<Subgroup> row(double... values) {
    return List.of(new Subgroup("", new double[][] {values}));
  }

  private static double t2(int... set) {
    RealVector all = Naive.mean(Naive.errors(Methods.pooled(LATER), FIT));
    RealVector error = new ArrayRealVector(Arrays.stream(set).mapToDouble(all::getEntry).toArray());
    RealMatrix inverse = Naive.inverse(Naive.covariance(FIT).getSubMatrix(set, set));
    return error.dotProduct(inverse.operate(error)) / (1.0 / 12 + 1.0 / 40);
  }

  /** Chowdhury (2025), section 2.4, who prints two decimals. */
  @Test
  void chowdhurysExampleComesOut() {
    Findings found = Methods.run("t2-contribution", Methods.alike(3, 0.9), row(2, 0, 0));
    assertArrayEquals(
        new double[] {27.14, 27.14, 6.09, 6.09},
        found.terms().stream().mapToDouble(Findings.Term::value).toArray(),
        0.005);
    assertEquals(List.of("mean x1"), Methods.named(found));
    // The paper flags each at 1%.
    assertEquals(
        List.of(true, true, false, false),
        Methods.run("t2-contribution:alpha=0.03", Methods.alike(3, 0.9), row(2, 0, 0))
            .terms()
            .stream()
            .map(Findings.Term::flagged)
            .toList());
  }

  @Test
  void contributionsAndMytTermsAreDifferencesOfT2() {
    Findings left = Methods.run("t2-contribution", FIT, LATER);
    Findings myt = Methods.run("myt", FIT, LATER);
    assertEquals(t2(0, 1, 2) - t2(0, 2), Methods.term(left, "Contribution of x2"), 1e-9);
    assertEquals(t2(0, 1, 2), Methods.term(myt, "T² of all the variables"), 1e-9);
    assertEquals(t2(2), Methods.term(myt, "T² of x3 alone"), 1e-9);
    assertEquals(t2(0, 2) - t2(2), Methods.term(myt, "T² of x1 given x3"), 1e-9);
    assertEquals(t2(0, 1, 2) - t2(0, 2), Methods.term(myt, "T² of x2 given the 2 others"), 1e-9);
  }

  @Test
  void mytTellsOutOfStepFromOutOfRange() {
    Findings range = Methods.run("myt", Methods.alike(2, 0.9), row(4, 0));
    Findings step = Methods.run("myt", Methods.alike(2, 0.9), row(-1, 1.5));
    assertEquals(List.of("mean x1"), Methods.named(range));
    assertEquals(List.of(), range.remarks());
    assertEquals(List.of("mean x2"), Methods.named(step));
    assertTrue(step.remarks().get(0).contains("only against other variables"));
  }

  /** A mean 0.5σ off is five standard errors at the old spread, but only one at the new. */
  @ParameterizedTest
  @ValueSource(strings = {"t2-contribution", "myt"})
  void aLargerSpreadIsNotTakenForAShift(String id) {
    Baseline moved = Naive.shifted(PROCESS, "mean=0.5");
    assertEquals(
        List.of("mean x1"), Methods.named(Methods.run(id, PROCESS, Methods.exactly(moved, 100))));
    assertEquals(
        List.of(),
        Methods.run(id, PROCESS, Methods.exactly(Naive.shifted(moved, "sd=5"), 100)).changes());
  }

  @Test
  void wilksFactorsMultiplyToTheRatioOfDeterminants() {
    List<Subgroup> both = Stream.concat(PHASE_ONE.stream(), LATER.stream()).toList();
    Findings found = Methods.run("wilks-decomposition", FIT, LATER);
    assertEquals(
        Naive.determinant(Methods.scatter(PHASE_ONE)) / Naive.determinant(Methods.scatter(both)),
        Methods.term(found, "W of x2 alone")
            * Methods.term(found, "W of x3 given x2")
            * Methods.term(found, "W of x1 given the 2 others"),
        1e-12);
  }

  @Test
  void aKnownBaselineGivesTheMeanSquareOfTheResiduals() {
    double squares =
        Naive.whitened(Methods.pooled(LATER), PROCESS).stream()
            .mapToDouble(row -> Math.pow(row.getEntry(1), 2))
            .sum();
    Findings found = Methods.run("wilks-decomposition", PROCESS, LATER);
    assertEquals(squares / 12, Methods.term(found, "Variance ratio of x2 given x1"), 1e-9);
  }

  @Test
  void bonferroniIntervalsAreThoseOfStudentAndFisher() {
    Findings found = Methods.run("intervals:critical=bonferroni", FIT, LATER);
    double tail = 0.05 / 2 / 2 / 3;
    double shift = Naive.mean(Naive.errors(Methods.pooled(LATER), FIT)).getEntry(1);
    double half =
        new TDistribution(39).inverseCumulativeProbability(1 - tail)
            * FIT.standardDeviation(1)
            * Math.sqrt(1.0 / 12 + 1.0 / 40);
    assertEquals(shift - half, Methods.term(found, "Shift in the mean of x2, at least"), 1e-7);
    assertEquals(shift + half, Methods.term(found, "Shift in the mean of x2, at most"), 1e-7);
    double ratio = Methods.scatter(LATER).getEntry(1, 1) / 11 / FIT.covariance()[1][1];
    assertEquals(
        Math.sqrt(ratio / new FDistribution(11, 39).inverseCumulativeProbability(tail)),
        Methods.term(found, "Factor on the spread of x2, at most"),
        1e-7);
  }

  /** Variables with one correlation are independent given their common part. */
  @Test
  void hayterTsuiIntervalsHoldTogether() {
    Findings found = Methods.run("intervals", Methods.alike(5, 0.8), row(0, 0, 0, 0, 0));
    double c = Methods.term(found, "Shift in the mean of x1, at most");
    NormalDistribution normal = new NormalDistribution();
    double coverage = 0;
    for (int i = -800; i <= 800; i++) {
      double common = Math.sqrt(0.8) * i / 100;
      double each =
          normal.probability((-c - common) / Math.sqrt(0.2), (c - common) / Math.sqrt(0.2));
      coverage += normal.density(i / 100.0) * Math.pow(each, 5) / 100;
    }
    assertEquals(0.95, coverage, 4 * Math.sqrt(0.05 * 0.95 / 8000));
  }
}
