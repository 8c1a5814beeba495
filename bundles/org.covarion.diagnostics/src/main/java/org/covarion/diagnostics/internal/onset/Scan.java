package org.covarion.diagnostics.internal.onset;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.covarion.api.diagnosis.Evidence;
import org.covarion.api.diagnosis.Findings;
import org.covarion.math.law.Laws;
import org.covarion.math.law.Roots;
import org.covarion.math.statistic.PooledRows;

/** Pools the samples from each possible change point on, going back from the last. */
final class Scan {
  /**
   * Where only the largest score matters, a change point is tried once the rows have grown by this
   * factor.
   */
  private static final double GROWTH = 1.02;

  private final Evidence evidence;

  /**
   * The largest of some scores.
   *
   * @param from the first changed sample
   * @param which the position of the score among those tried
   * @param size its absolute value
   */
  record Peak(int from, int which, double size) {}

  /** Several scores of the same rows. */
  @FunctionalInterface
  interface Family {
    double score(int which, PooledRows after);
  }

  Scan(Evidence evidence) {
    this.evidence = evidence;
  }

  PooledRows from(int first) {
    return PooledRows.of(
        evidence.baseline(), evidence.samples().subList(first, evidence.samples().size()));
  }

  Peak peak(int count, Family family) {
    Peak peak = new Peak(0, 0, 0);
    PooledRows after = new PooledRows(evidence.baseline());
    double due = 0;
    for (int from = evidence.samples().size() - 1; from >= 0; from--) {
      after.add(evidence.samples().get(from));
      for (int which = 0; (after.count() >= due || from == 0) && which < count; which++) {
        double size = Math.abs(family.score(which, after));
        peak = size > peak.size() ? new Peak(from, which, size) : peak;
      }
      due = after.count() >= due ? GROWTH * after.count() : due;
    }
    return peak;
  }

  /**
   * Returns the median of the change point's likelihood, which errs less than its peak does. The
   * points within 3.68 of the highest log likelihood are a 95% confidence set (Siegmund 1988).
   */
  Findings.Onset onset(ToDoubleFunction<PooledRows> logLikelihood) {
    double[] profile = new double[evidence.samples().size()];
    PooledRows after = new PooledRows(evidence.baseline());
    int best = profile.length - 1;
    for (int from = best; from >= 0; from--) {
      after.add(evidence.samples().get(from));
      profile[from] = logLikelihood.applyAsDouble(after);
      best = profile[from] > profile[best] ? from : best;
    }
    double least = profile[best] + Math.log(1 - Math.sqrt(0.95));
    int[] set = IntStream.range(0, profile.length).filter(from -> profile[from] >= least).toArray();
    return new Findings.Onset(median(profile, set, profile[best]), set[0], set[set.length - 1]);
  }

  private static int median(double[] profile, int[] set, double highest) {
    double[] sums =
        Arrays.stream(set).mapToDouble(from -> Math.exp(profile[from] - highest)).toArray();
    Arrays.parallelPrefix(sums, Double::sum);
    return set[(int) Arrays.stream(sums).filter(sum -> sum < sums[sums.length - 1] / 2).count()];
  }

  /**
   * Returns the score that any of so many, at any change point, passes with a given chance. Over
   * the logarithm of the number of rows a score is an Ornstein-Uhlenbeck process, and Bonferroni's
   * bound joins the scores; both err on the safe side.
   */
  double threshold(int count, double risk) {
    double span = Math.log(evidence.samples().size());
    return Roots.ofIncreasing(
        c ->
            risk
                - count
                    * (2 * Laws.NORMAL.above(c)
                        + span * c * Math.exp(-c * c / 2) / Math.sqrt(2 * Math.PI)),
        4,
        0.25,
        1e-6);
  }
}
