package org.covarion.workflow.internal.checks;

import java.util.Optional;
import org.covarion.api.Numbers;
import org.covarion.api.chart.Law;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Check;
import org.covarion.api.model.Check.Topic;
import org.covarion.api.model.Estimation;
import org.covarion.math.law.Laws;

/**
 * Checks that Phase I is large enough, by how far the false-alarm rate of a T² chart depends on the
 * luck of the draw.
 *
 * <p>Given the estimates, T² is about χ²(p) times tr(S⁻¹Σ)/p. By the moments of the inverse Wishart
 * law, that factor has the squared coefficient of variation 2(ν − 1)/(p(ν − p)(ν − p − 3)) on ν
 * degrees of freedom. The mean of m samples adds about 2/(pm²). The factor is taken as lognormal.
 */
public final class Adequacy {
  private static final double ARL0 = 370;
  private static final double ONE_IN_TEN = Laws.NORMAL.upperQuantile(0.1);
  private static final double MOST_RATIO = 2;

  /** With fewer degrees of freedom for each variable, estimation adds over half to T². */
  private static final int LEAST_PER_VARIABLE = 3;

  /** With no more than this beyond p, the approximation fails. */
  private static final int LEAST_SPARE = 10;

  private final int p;
  private final Law law;
  private final double limit;

  private Adequacy(int p) {
    this.p = p;
    law = Laws.chiSquared(p);
    limit = law.upperQuantile(1 / ARL0);
  }

  /** Returns the verdict, unless the parameters are known. */
  public static Optional<Check> check(Baseline baseline) {
    return baseline
        .estimation()
        .map(fit -> new Adequacy(baseline.dimension()).judge(fit, baseline));
  }

  private Check judge(Estimation fit, Baseline baseline) {
    double nu = fit.degreesOfFreedom();
    String data = fit.samples() + (fit.rows() == fit.samples() ? " rows" : " samples");
    if (isScant(nu)) {
      return Check.fail(
          Topic.SIZE,
          "Phase I is very small: %s give %s degrees of freedom for %s."
              .formatted(data, Math.round(nu), p == 1 ? "1 variable" : p + " variables"),
          "Collect about %s in all%s. Until then, --guarantee 0.9 guards against false alarms."
              .formatted(needed(fit), p == 1 ? "" : Phrases.orShrinkage(baseline)));
    }
    double ratio = unluckyRatio(nu, fit.samples());
    String luck =
        "with %s, one baseline in ten gives a T² chart about %s times the usual false alarms."
            .formatted(data, Numbers.rounded(ratio, 2));
    return ratio <= MOST_RATIO
        ? Check.pass(Topic.SIZE, "Phase I is large enough: " + luck)
        : Check.fail(
            Topic.SIZE,
            "Phase I is small: " + luck,
            "Collect about %s in all, or set the limits with --guarantee 0.9."
                .formatted(needed(fit)));
  }

  private boolean isScant(double nu) {
    return nu < LEAST_PER_VARIABLE * p || nu <= p + LEAST_SPARE;
  }

  /** Returns the upper decile of the false-alarm rate over its median. */
  private double unluckyRatio(double nu, long samples) {
    double m = (double) samples;
    double variation = 2 * (nu - 1) / (p * (nu - p) * (nu - p - 3)) + 2 / (p * m * m);
    return ARL0 * law.above(limit * Math.exp(-ONE_IN_TEN * Math.sqrt(Math.log1p(variation))));
  }

  /** Returns a round number of samples like these that would pass. */
  private long needed(Estimation fit) {
    double each = Math.max(fit.degreesOfFreedom(), 1) / fit.samples();
    long m = fit.samples() / 10 * 10 + 10;
    while (isScant(each * m) || unluckyRatio(each * m, m) > MOST_RATIO) {
      m += 10;
    }
    return m;
  }
}
