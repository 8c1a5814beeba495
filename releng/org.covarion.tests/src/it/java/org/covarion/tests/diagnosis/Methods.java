package org.covarion.tests.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.api.diagnosis.Diagnostic;
import org.covarion.api.diagnosis.Evidence;
import org.covarion.api.diagnosis.Findings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.runtime.Kind;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;

/** Calls the installed diagnostics on simulated rows, all of which come after the change. */
final class Methods {
  /** Those that do not look for the change point. */
  static final List<String> IDS =
      List.of(
          "t2-contribution",
          "myt",
          "intervals",
          "hierarchy",
          "bartlett-pattern",
          "wilks-decomposition",
          "step-down",
          "lasso-bic",
          "bayesian",
          "fault-factors",
          "learned-source");

  private Methods() {}

  static Findings run(String method, Baseline baseline, List<Subgroup> samples) {
    return run(method, new Evidence(baseline, samples, 1));
  }

  static Findings run(String method, Evidence evidence) {
    Spec spec = Spec.parse(method);
    Diagnostic diagnostic = Product.CATALOGUE.get(Kind.DIAGNOSTIC, spec.id()).provider();
    return diagnostic.diagnose(evidence, Settings.of(diagnostic, spec.arguments()));
  }

  /** Returns the classical fit to Phase I samples. */
  static Baseline fit(List<Subgroup> samples) {
    Estimator estimator = Product.CATALOGUE.get(Kind.ESTIMATOR, "classical").provider();
    List<String> names = Baseline.standard(samples.get(0).rows()[0].length).variables();
    return estimator.fit(names, samples, Settings.of(estimator, Map.of()));
  }

  /** Draws a Phase I of individuals from one process, and later ones from another. */
  static Evidence trial(Baseline before, int m, Baseline after, int n, SplittableRandom seeds) {
    return new Evidence(
        fit(Naive.samples(before, m, 1, seeds.nextLong())),
        Naive.samples(after, n, 1, seeds.nextLong()),
        seeds.nextLong());
  }

  /** Returns p standard variables that all have one correlation. */
  static Baseline alike(int p, double correlation) {
    double[][] covariance = new double[p][p];
    for (int k = 0; k < p; k++) {
      Arrays.fill(covariance[k], correlation);
      covariance[k][k] = 1;
    }
    return Naive.normal(new double[p], covariance);
  }

  /** Returns n rows whose mean and covariance are exactly those of a process. */
  static List<Subgroup> exactly(Baseline process, int n) {
    List<Subgroup> drawn = Naive.samples(process, n, 1, 1);
    RealMatrix factor = Naive.factor(process);
    double[][] rows =
        Naive.whitened(pooled(drawn), fit(drawn)).stream()
            .map(row -> factor.operate(row).add(Naive.mean(process)).toArray())
            .toArray(double[][]::new);
    return List.of(new Subgroup("", rows));
  }

  static Subgroup pooled(List<Subgroup> samples) {
    return new Subgroup(
        "", samples.stream().flatMap(each -> Arrays.stream(each.rows())).toArray(double[][]::new));
  }

  /** Returns the scatter of all the rows about their own mean. */
  static RealMatrix scatter(List<Subgroup> samples) {
    return Naive.scatter(
        Arrays.stream(pooled(samples).rows()).<RealVector>map(ArrayRealVector::new).toList());
  }

  static double term(Findings findings, String name) {
    return findings.terms().stream()
        .filter(term -> term.name().equals(name))
        .findAny()
        .orElseThrow(() -> new AssertionError(name + " is not in " + findings.terms()))
        .value();
  }

  /** Returns what is named, such as "correlation x1 x2", the clearest first. */
  static List<String> named(Findings findings) {
    return findings.changes().stream()
        .map(change -> change.kind() + " " + String.join(" ", change.variables()))
        .toList();
  }
}
