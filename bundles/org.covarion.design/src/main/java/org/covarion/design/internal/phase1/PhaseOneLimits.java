package org.covarion.design.internal.phase1;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.PhaseOneTest;

/**
 * The limits of a Phase I test, on the scale of its scores.
 *
 * @param bySize those for each size of sample
 * @param source where they came from
 * @param replicates how many data sets were simulated or permuted, if any
 * @param rough whether those were so few that under ten false alarms were expected among them
 */
public record PhaseOneLimits(
    Map<Integer, Limits> bySize, Source source, int replicates, boolean rough) {

  /** Where limits can come from. */
  public enum Source {
    /** The exact law of a score. */
    EXACT_LAW,
    /** Its law for a long Phase I. */
    LARGE_SAMPLE_LAW,
    /** Normal data sets. */
    SIMULATION,
    /** Permutations of the rows. */
    PERMUTATION
  }

  /** Copies the map. */
  public PhaseOneLimits {
    bySize = Map.copyOf(bySize);
  }

  /** Returns a reading for each sample that a trial scores. */
  public List<Reading> judge(PhaseOneTrial trial) {
    PhaseOneTest test = trial.test().provider();
    List<Subgroup> samples = trial.scored();
    double[] scores = trial.scores();
    int highest = highest(scores);
    DoubleUnaryOperator plotting =
        trial.test().installed().call(each -> each.plotting(trial.fit()));
    DoubleUnaryOperator plotLimit =
        x -> Double.isFinite(x) ? plotting.applyAsDouble(x) : Double.NaN;
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      Limits limits = bySize.getOrDefault(samples.get(i).size(), Limits.NONE);
      boolean outside = scores[i] < limits.lower() || scores[i] > limits.upper();
      readings.add(
          Double.isNaN(scores[i])
              ? Reading.GAP
              : new Reading(
                  plotting.applyAsDouble(scores[i]),
                  plotLimit.applyAsDouble(limits.lower()),
                  plotLimit.applyAsDouble(limits.upper()),
                  outside && (i == highest || !test.locatesChange())));
    }
    return readings;
  }

  private static int highest(double[] scores) {
    int highest = 0;
    for (int i = 1; i < scores.length; i++) {
      if (scores[i] > scores[highest] || Double.isNaN(scores[highest])) {
        highest = i;
      }
    }
    return highest;
  }
}
