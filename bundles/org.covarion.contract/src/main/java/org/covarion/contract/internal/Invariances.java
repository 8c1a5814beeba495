package org.covarion.contract.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.chart.Invariance;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;
import org.covarion.contract.Verdict;
import org.covarion.runtime.Monitor;

/** The clauses on what may be done to both the baseline and the data. */
final class Invariances {
  /** Rounding, magnified by a nearly singular subgroup; a true dependence is of the order of 1. */
  private static final double TOLERANCE = 1e-5;

  private static final String PROMISE = "the same scores and signals";

  private final Subject subject;

  Invariances(Subject subject) {
    this.subject = subject;
  }

  Verdict under(Invariance invariance) {
    int p = subject.source().dimension();
    RealMatrix a = MatrixUtils.createRealMatrix(p, p);
    RealVector b = new ArrayRealVector(p);
    for (int k = 0; k < p; k++) {
      double unit = Math.pow(10, k % 2 == 0 ? -9.0 + k : 6);
      b.setEntry(k, 300 * unit);
      for (int l = 0; l < p; l++) {
        boolean mixed =
            invariance == Invariance.AFFINE || (invariance == Invariance.TRIANGULAR && l < k);
        a.setEntry(k, l, unit * (k == l ? 1.7 : mixed ? Math.sin(1 + k + 3.0 * l) / 2 : 0));
      }
    }
    List<Subgroup> mapped = subject.history().stream().map(sample -> map(sample, a, b)).toList();
    return compare(subject.source().mapped(a, b).baseline(), mapped);
  }

  Verdict withoutBaseline() {
    return compare(Baseline.standard(subject.source().dimension()), subject.history());
  }

  private static Subgroup map(Subgroup sample, RealMatrix a, RealVector b) {
    return new Subgroup(
        sample.label(),
        Arrays.stream(sample.rows())
            .map(row -> b.add(a.operate(new ArrayRealVector(row))).toArray())
            .toArray(double[][]::new));
  }

  /**
   * A plan is made for the other baseline, as a user would; its limits may differ in their units.
   */
  private Verdict compare(Baseline other, List<Subgroup> others) {
    Plan plan = subject.roughPlan(subject.source().baseline(), 1);
    Plan otherPlan = subject.roughPlan(other, 1);
    List<Subgroup> samples = subject.history();
    Probe probe = subject.probe(plan);
    Probe otherProbe = subject.probe(otherPlan);
    for (int i = 0; !probe.isInDataUnits() && i < samples.size(); i++) {
      double[] scores = probe.scores(samples.get(i));
      double[] otherScores = otherProbe.scores(others.get(i));
      if (!IntStream.range(0, scores.length).allMatch(g -> near(scores[g], otherScores[g]))) {
        return Verdicts.brokenAt(
            PROMISE, i, Arrays.toString(otherScores) + " in place of " + Arrays.toString(scores));
      }
    }
    return Verdicts.same(PROMISE, signals(plan, samples), signals(otherPlan, others));
  }

  private static boolean near(double a, double b) {
    return Double.compare(a, b) == 0 || Math.abs(a - b) <= TOLERANCE * (1 + Math.abs(a));
  }

  private List<Boolean> signals(Plan plan, List<Subgroup> samples) {
    Monitor monitor = subject.monitor(plan, false);
    return samples.stream().map(monitor::accept).map(Point::signals).toList();
  }
}
