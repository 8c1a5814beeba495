package org.covarion.tests.phase1;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.math.linear.Whitening;
import org.covarion.runtime.Kind;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;

/** Calls the installed estimators. */
final class Fits {
  private Fits() {}

  static Baseline fit(String spec, List<Subgroup> samples) {
    Estimator estimator = estimator(spec);
    return Whitening.check(
        estimator.fit(
            names(samples), samples, Settings.of(estimator, Spec.parse(spec).arguments())));
  }

  static Baseline refit(String spec, List<Subgroup> samples) {
    Estimator estimator = estimator(spec);
    return estimator.refit(
        names(samples), samples, Settings.of(estimator, Spec.parse(spec).arguments()));
  }

  static List<Subgroup> individuals(double[][] rows) {
    return Arrays.stream(rows).map(row -> new Subgroup("", new double[][] {row})).toList();
  }

  /** Returns rows that the caller may change. */
  static double[][] draw(Baseline process, int count, long seed) {
    return rows(Naive.samples(process, count, 1, seed));
  }

  static double[][] rows(List<Subgroup> samples) {
    return samples.stream().flatMap(s -> Arrays.stream(s.rows())).toArray(double[][]::new);
  }

  /** Cuts rows into subgroups of 1, 2, 3, 4, 5, 1 and so on. */
  static List<Subgroup> unequal(double[][] rows) {
    List<Subgroup> samples = new ArrayList<>();
    for (int start = 0; start < rows.length; ) {
      int end = Math.min(rows.length, start + samples.size() % 5 + 1);
      samples.add(new Subgroup("", Arrays.copyOfRange(rows, start, end)));
      start = end;
    }
    return samples;
  }

  static double freedom(Baseline fit) {
    return fit.estimation().orElseThrow().degreesOfFreedom();
  }

  /**
   * Checks each covariance to four standard errors, on the degrees of freedom that the fit claims.
   */
  static void assertCovariance(Baseline truth, Baseline fit) {
    for (int k = 0; k < truth.dimension(); k++) {
      for (int l = 0; l <= k; l++) {
        double r = truth.correlation(k, l);
        double error =
            truth.standardDeviation(k)
                * truth.standardDeviation(l)
                * Math.sqrt((1 + r * r) / freedom(fit));
        assertEquals(truth.covariance()[k][l], fit.covariance()[k][l], 4 * error, k + ", " + l);
      }
    }
  }

  /**
   * Checks each mean to four standard errors, for an efficiency no worse than that of the
   * covariance.
   */
  static void assertMean(Baseline truth, Baseline fit) {
    double rows = Math.min(freedom(fit), (double) fit.estimation().orElseThrow().rows());
    for (int k = 0; k < truth.dimension(); k++) {
      assertEquals(
          truth.mean()[k], fit.mean()[k], 4 * truth.standardDeviation(k) / Math.sqrt(rows));
    }
  }

  private static Estimator estimator(String spec) {
    return Product.CATALOGUE.get(Kind.ESTIMATOR, Spec.parse(spec).id()).provider();
  }

  private static List<String> names(List<Subgroup> samples) {
    return Baseline.standard(samples.get(0).rows()[0].length).variables();
  }
}
