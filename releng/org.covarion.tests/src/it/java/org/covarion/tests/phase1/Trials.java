package org.covarion.tests.phase1;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.Progress;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.design.DesignCache;
import org.covarion.design.Resources;
import org.covarion.design.internal.phase1.PhaseOneDesigner;
import org.covarion.design.internal.phase1.PhaseOneLimits;
import org.covarion.design.internal.phase1.PhaseOneTrial;
import org.covarion.runtime.Configured;
import org.covarion.runtime.Kind;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;

/** Phase I tests on data in memory. */
final class Trials {
  private Trials() {}

  /** Fits samples, with the test's own estimator if it has one. */
  static PhaseOneTrial of(String test, String estimator, List<Subgroup> samples) {
    Configured<PhaseOneTest> chosen = Configured.of(Product.CATALOGUE, Kind.TEST, Spec.parse(test));
    Spec fitting = chosen.call(PhaseOneTest::estimator).orElse(Spec.parse(estimator));
    Configured<Estimator> fitter = Configured.of(Product.CATALOGUE, Kind.ESTIMATOR, fitting);
    List<String> names = Baseline.standard(samples.get(0).rows()[0].length).variables();
    Baseline fit = fitter.call((each, settings) -> each.fit(names, samples, settings));
    return new PhaseOneTrial(chosen, fitter, samples, fit);
  }

  /** Returns what a test plots, with classical estimates. */
  static double[] plotted(String test, List<Subgroup> samples) {
    PhaseOneLimits none = new PhaseOneLimits(Map.of(), PhaseOneLimits.Source.EXACT_LAW, 0, false);
    return none.judge(of(test, "classical", samples)).stream()
        .mapToDouble(Reading::statistic)
        .toArray();
  }

  /** Returns a designer on one thread. */
  static PhaseOneDesigner designer(long seed, int replicates) {
    return new PhaseOneDesigner(
        new Resources(1, DesignCache.NONE, Progress.NONE), seed, replicates);
  }

  /** Draws samples in a shape such as "10x4 5x8": ten of 4 rows, and then five of 8. */
  static List<Subgroup> draw(Baseline process, String shape, long seed) {
    SplittableRandom seeds = new SplittableRandom(seed);
    return Arrays.stream(shape.split(" "))
        .map(part -> Arrays.stream(part.split("x")).mapToInt(Integer::parseInt).toArray())
        .flatMap(part -> Naive.samples(process, part[0], part[1], seeds.nextLong()).stream())
        .toList();
  }

  /** Returns the rows of all the samples. */
  static List<RealVector> rows(List<Subgroup> samples) {
    return samples.stream()
        .flatMap(sample -> Arrays.stream(sample.rows()))
        .<RealVector>map(ArrayRealVector::new)
        .toList();
  }

  /** Returns samples as a table with a subgroup column. */
  static String csv(List<Subgroup> samples) {
    List<String> names = Baseline.standard(samples.get(0).rows()[0].length).variables();
    StringBuilder text = new StringBuilder("subgroup," + String.join(",", names) + "\n");
    for (int i = 0; i < samples.size(); i++) {
      for (double[] row : samples.get(i).rows()) {
        text.append(i + 1);
        Arrays.stream(row).forEach(value -> text.append(',').append(value));
        text.append('\n');
      }
    }
    return text.toString();
  }
}
