package org.covarion.math.statistic;

import java.util.function.IntFunction;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.math.law.Laws;
import org.covarion.math.law.NormalScore;

/** The exact normal score of det S, for subgroups of any size above p. Threads can share it. */
public final class DeterminantScore {
  private final BySize<NormalScore> scores;

  /**
   * Sets up the score.
   *
   * @param law that of det S/det Σ0, by its degrees of freedom
   */
  private DeterminantScore(int size, IntFunction<Law> law) {
    scores = new BySize<>(size, n -> new NormalScore(law.apply(n - 1)));
  }

  /** Returns the score that takes the baseline as true. */
  public static DeterminantScore known(Setup setup) {
    int p = setup.dimension();
    return new DeterminantScore(setup.size(), nu -> Laws.determinant(p, nu));
  }

  /** Returns the score that allows for the baseline's estimation, if it was estimated. */
  public static DeterminantScore overPhaseOne(Setup setup) {
    int p = setup.dimension();
    double nu0 = PhaseOneSize.ofBaseline(setup.baseline()).orElse(Double.POSITIVE_INFINITY);
    return new DeterminantScore(setup.size(), nu -> Laws.determinantRatio(p, nu, nu0));
  }

  /** Returns the score of a sample. */
  public double of(Sample sample) {
    int n = sample.size();
    return scores
        .get(n)
        .ofLogarithm(sample.scatter().logDeterminant() - sample.dimension() * Math.log(n - 1));
  }

  /** Returns the map from det S/det Σ0 to the score, at one size. */
  public NormalScore at(int size) {
    return scores.get(size);
  }
}
