package org.covarion.math.law;

import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.covarion.api.chart.Law;

/**
 * The law of the r-th largest of m independent values. It lies above x when at least r of them do,
 * and that binomial tail is a beta distribution function of the chance that one does.
 */
final class RankedLaw implements Law {
  private final Law law;
  private final String name;
  private final BetaDistribution fromAbove;
  private final BetaDistribution fromBelow;

  RankedLaw(Law law, int rank, int count) {
    this.law = law;
    name = (rank == 1 ? "largest" : "rank " + rank) + " of " + count + " (" + law.name() + ")";
    fromAbove = BetaDistribution.of(rank, count - rank + 1);
    fromBelow = BetaDistribution.of(count - rank + 1, rank);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Double> degreesOfFreedom() {
    return law.degreesOfFreedom();
  }

  @Override
  public boolean isNumerical() {
    return law.isNumerical();
  }

  @Override
  public double below(double x) {
    return fromBelow.cumulativeProbability(law.below(x));
  }

  @Override
  public double above(double x) {
    return fromAbove.cumulativeProbability(law.above(x));
  }

  @Override
  public double lowerQuantile(double probability) {
    return law.lowerQuantile(fromBelow.inverseCumulativeProbability(probability));
  }

  @Override
  public double upperQuantile(double probability) {
    return law.upperQuantile(fromAbove.inverseCumulativeProbability(probability));
  }
}
