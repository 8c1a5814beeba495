package org.covarion.design.internal;

import java.util.Comparator;
import java.util.List;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Target;
import org.covarion.math.law.Laws;

/**
 * The one ARL that stands for all worlds: that of their mean false-alarm rate, or the one that a
 * part of them reach.
 *
 * @param confidence that part, or 0 for the mean rate
 */
record Criterion(double confidence) {
  static final Criterion MEAN_RATE = new Criterion(0);
  static final Criterion MEDIAN = new Criterion(0.5);

  /** Returns the criterion of a target, for charts with or without memory. */
  static Criterion of(Target target, boolean memory) {
    return new Criterion(
        target.guarantee().orElse(memory ? MEDIAN.confidence : MEAN_RATE.confidence));
  }

  /**
   * The mean and the median lose little to the noise of a world's own runs; a quantile in the tail
   * does.
   */
  int runsPerWorld() {
    return confidence == 0 ? 8 : confidence == 0.5 ? 24 : 64;
  }

  /** The work, as a multiple of that of limits for known parameters. */
  int effort() {
    return confidence > 0.5 ? 12 : 4;
  }

  Estimate arl(List<Census.Tally> worlds) {
    if (confidence == 0) {
      Estimate rate = Means.of(worlds.stream().mapToDouble(Census.Tally::rate).toArray(), false);
      double arl = 1 / Math.max(0, rate.value());
      return new Estimate(arl, Double.isFinite(arl) ? rate.standardError() * arl * arl : 0, false);
    }
    List<Census.Tally> sorted = sorted(worlds);
    double level = 1 - confidence;
    double arl = quantile(sorted, level);
    // The standard error of a quantile is how far it moves over that of its level.
    double lower =
        quantile(
            sorted, Math.max(level - Math.sqrt(level * confidence / worlds.size()), level / 2));
    return new Estimate(arl, Double.isFinite(arl) ? Math.max(0, arl - lower) : 0, false);
  }

  static List<Census.Tally> sorted(List<Census.Tally> worlds) {
    return worlds.stream().sorted(Comparator.comparingDouble(Census.Tally::arl)).toList();
  }

  /**
   * Returns a quantile of the worlds' true ARLs. The logarithm of an estimate from s signals has a
   * variance of about 1/s, which widens the estimates beyond the truth; that much is taken off
   * their distance from the median.
   */
  static double quantile(List<Census.Tally> sorted, double level) {
    Census.Tally at =
        sorted.get(
            (int)
                Math.min(
                    sorted.size() - 1, Math.max(0, Math.round(level * (sorted.size() + 1)) - 1)));
    double z = Laws.NORMAL.lowerQuantile(level);
    double spread = Math.abs(Math.log(at.arl() / sorted.get(sorted.size() / 2).arl()) / z);
    if (Math.abs(z) < 0.25 || !Double.isFinite(spread)) {
      return at.arl();
    }
    return at.arl()
        * Math.exp(z * (Math.sqrt(Math.max(0, spread * spread - 1.0 / at.signals())) - spread));
  }
}
