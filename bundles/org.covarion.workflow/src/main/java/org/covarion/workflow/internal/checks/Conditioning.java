package org.covarion.workflow.internal.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.covarion.api.Numbers;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Check;
import org.covarion.api.model.Check.Topic;
import org.covarion.api.model.Estimation;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;
import org.covarion.math.linear.Whitening;

/**
 * Checks that no variable is nearly a linear combination of others. The part of its variance that
 * they leave is 1/(R⁻¹)ₖₖ, for the correlation matrix R, so units do not matter.
 */
public final class Conditioning {
  /** With less left, a slip of a tenth of a standard deviation in one gauge is a 3σ event. */
  private static final double LEAST_LEFT = 1e-3;

  /** A variable is named as a partner if its coefficient is this part of the largest. */
  private static final double PARTNER = 0.2;

  /** From here on chance plays no part, and the quantile would not converge. */
  private static final double AMPLE_FREEDOM = 1e9;

  private final Baseline baseline;
  private final int p;

  /** The columns of L⁻¹, where LL′ = R. */
  private final double[][] inverseFactor;

  private Conditioning(Baseline baseline) {
    this.baseline = baseline;
    p = baseline.dimension();
    Whitening whitening = new Whitening(baseline);
    inverseFactor = new double[p][p];
    for (int k = 0; k < p; k++) {
      inverseFactor[k][k] = 1;
      whitening.decorrelate(inverseFactor[k], inverseFactor[k]);
    }
  }

  /** Returns the verdict, if there are two variables or more. */
  public static Optional<Check> check(Baseline baseline) {
    return baseline.dimension() < 2
        ? Optional.empty()
        : Optional.of(new Conditioning(baseline).judge());
  }

  private Check judge() {
    double[] inflation = Arrays.stream(inverseFactor).mapToDouble(Vectors::squaredLength).toArray();
    int worst = descending(inflation).get(0);
    String left =
        Numbers.rounded(100 / Math.sqrt(inflation[worst]), 2) + "% of its standard deviation";
    double least = LEAST_LEFT * leftByChance();
    List<String> dependent = names(descending(inflation), k -> 1 / inflation[k] < least);
    if (dependent.isEmpty()) {
      return Check.pass(
          Topic.CONDITIONING,
          "No variable clearly repeats the others: at best they predict '%s' to within %s."
              .formatted(baseline.variables().get(worst), left));
    }
    List<String> partners = partners(worst);
    List<String> unnamed = dependent.stream().filter(name -> !partners.contains(name)).toList();
    return Check.fail(
        Topic.CONDITIONING,
        "Some variables nearly repeat others: '%s' follows from %s to within %s%s."
            .formatted(unnamed.get(0), Phrases.names(partners), left, Phrases.likewise(unnamed)),
        "A slip in such a relation, even by rounding, will signal. If that is not wanted, leave out"
            + " one variable of each relation"
            + Phrases.orShrinkage(baseline)
            + ".");
  }

  /**
   * On ν degrees of freedom, regression leaves χ²(ν − p + 1)/ν of what it should. Returns the least
   * that this factor may be by chance, so that a short Phase I is not taken for collinearity.
   */
  private double leftByChance() {
    return baseline
        .estimation()
        .map(Estimation::degreesOfFreedom)
        .filter(nu -> nu >= p && nu < AMPLE_FREEDOM)
        .map(nu -> Laws.chiSquared(nu - p + 1).lowerQuantile(Effect.RISK / p) / nu)
        .orElse(1.0);
  }

  /** Row k of R⁻¹ is proportional to the coefficients of variable k on the others. */
  private List<String> partners(int k) {
    double[] weight = new double[p];
    Arrays.setAll(
        weight, l -> l == k ? 0 : Math.abs(Vectors.dot(inverseFactor[k], inverseFactor[l])));
    double least = PARTNER * Vectors.largestMagnitude(weight);
    return names(descending(weight), l -> weight[l] >= least);
  }

  private List<String> names(List<Integer> order, IntPredicate wanted) {
    return order.stream().filter(wanted::test).map(baseline.variables()::get).toList();
  }

  private static List<Integer> descending(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -values[k]))
        .toList();
  }
}
