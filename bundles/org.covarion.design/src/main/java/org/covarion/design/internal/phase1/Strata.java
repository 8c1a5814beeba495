package org.covarion.design.internal.phase1;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.covarion.api.chart.Side;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Subgroup;

/**
 * Turns simulated scores into limits. The samples of one size are a stratum, with a lower and an
 * upper tail; for a test that locates a change, all samples are one stratum.
 *
 * <p>An overall risk is shared among the strata by their numbers of samples, and equally between
 * the sides. A limit is then a quantile of the stratum's most extreme score in a data set, which
 * allows for any dependence within it. A risk for each sample takes a quantile of all its scores.
 */
final class Strata {
  private final List<Subgroup> samples;
  private final List<Side> sides;
  private final PhaseOneRisk risk;
  private final List<int[]> strata;

  /** Sorts the samples that a trial scores. */
  Strata(PhaseOneTrial trial, PhaseOneRisk risk) {
    boolean single = trial.test().provider().locatesChange();
    samples = trial.scored();
    sides = trial.test().provider().component().sides();
    this.risk = single ? new PhaseOneRisk(risk.probability(), false) : risk;
    Map<Integer, IntStream.Builder> bySize = new TreeMap<>();
    for (int i = 0; i < samples.size(); i++) {
      bySize.computeIfAbsent(single ? 0 : samples.get(i).size(), n -> IntStream.builder()).add(i);
    }
    strata = bySize.values().stream().map(members -> members.build().toArray()).toList();
  }

  /** About how many false alarms one in-control data set should give. */
  double alarmsPerDataSet() {
    return risk.probability() * (risk.perSample() ? samples.size() : 1);
  }

  /**
   * Returns what matters of one data set: for each stratum its lowest, negated, and its highest.
   */
  double[][] extremes(double[] scores) {
    double[][] tails = new double[2 * strata.size()][];
    for (int s = 0; s < strata.size(); s++) {
      double[] sorted =
          Arrays.stream(strata.get(s))
              .mapToDouble(i -> scores[i])
              .filter(score -> !Double.isNaN(score))
              .sorted()
              .toArray();
      // Far more than can lie beyond a limit, yet few enough to keep for a long Phase I.
      int wanted = risk.perSample() ? 100 + (int) (5 * risk.probability() * sorted.length) : 1;
      int kept = Math.min(wanted, sorted.length);
      tails[2 * s] = Arrays.stream(sorted, 0, kept).map(score -> -score).toArray();
      tails[2 * s + 1] = Arrays.copyOfRange(sorted, sorted.length - kept, sorted.length);
    }
    return tails;
  }

  /** Returns the lower and upper limit of each stratum, from the extremes of many data sets. */
  double[] limits(List<double[][]> dataSets) {
    double[] limits = new double[2 * strata.size()];
    for (int s = 0; s < strata.size(); s++) {
      int members = strata.get(s).length;
      double chances = dataSets.size() * (risk.perSample() ? members : 1.0);
      double whole = risk.share(members / (double) samples.size()).probability();
      Tail low = tail(dataSets, 2 * s, chances);
      Tail high = tail(dataSets, 2 * s + 1, chances);
      boolean upper = sides.contains(Side.UPPER);
      // No limit can make a score signal at a floor that it often reaches.
      boolean lower = sides.contains(Side.LOWER) && !(upper && low.endsInAtom(whole / 2));
      double each = lower && upper ? whole / 2 : whole;
      limits[2 * s] = lower ? -low.limit(each) : Limits.NONE.lower();
      limits[2 * s + 1] = upper ? high.limit(each) : Limits.NONE.upper();
    }
    return limits;
  }

  /** Returns those limits by the size of a sample. */
  Map<Integer, Limits> bySize(double[] limits) {
    Map<Integer, Limits> bySize = new HashMap<>();
    for (int s = 0; s < strata.size(); s++) {
      Limits pair = new Limits(limits[2 * s], limits[2 * s + 1]);
      Arrays.stream(strata.get(s)).forEach(i -> bySize.put(samples.get(i).size(), pair));
    }
    return bySize;
  }

  private static Tail tail(List<double[][]> dataSets, int which, double chances) {
    return new Tail(dataSets.stream().flatMapToDouble(set -> Arrays.stream(set[which])), chances);
  }
}
