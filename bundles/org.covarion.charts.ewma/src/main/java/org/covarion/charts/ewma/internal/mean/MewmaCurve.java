package org.covarion.charts.ewma.internal.mean;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.covarion.math.law.Laws;
import org.covarion.math.law.NumericalCurve;

/**
 * The in-control ARL of the MEWMA chart. In control only the radius r = |z|/λ matters, and the next
 * r² is non-central χ² on p degrees of freedom with non-centrality (1 − λ)²r². The integral
 * equation for the ARL is solved at Gauss-Legendre nodes in r, where its kernel is smooth and about
 * 1 wide.
 */
final class MewmaCurve extends NumericalCurve {
  private static final int MOST_NODES = 400;

  private final int p;
  private final double lambda;

  MewmaCurve(int p, double lambda) {
    this.p = p;
    this.lambda = lambda;
  }

  /** Whether the nodes suffice for any limit that is likely to be wanted. */
  static boolean isCheap(int p, double lambda) {
    return nodes(radius(Laws.chiSquared(p).upperQuantile(1e-9), lambda)) <= MOST_NODES;
  }

  private static double radius(double limit, double lambda) {
    return Math.sqrt(limit / (lambda * (2 - lambda)));
  }

  private static int nodes(double radius) {
    return 20 * (int) Math.ceil(1 + radius / 8);
  }

  @Override
  public String name() {
    return "integral equation";
  }

  @Override
  protected double typicalLimit() {
    return Laws.chiSquared(p).upperQuantile(0.02);
  }

  @Override
  public double arl(double limit) {
    if (limit <= 0) {
      return 1;
    }
    if (Laws.chiSquared(p).above(limit) < 1 / LONGEST) {
      return LONGEST;
    }
    double radius = radius(limit, lambda);
    int count = nodes(radius);
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, 0, radius);
    double[][] kernel = new double[count][count];
    double[] firstStep = new double[count];
    for (int to = 0; to < count; to++) {
      firstStep[to] = rule.getWeight(to) * density(rule.getPoint(to), 0);
      for (int from = 0; from < count; from++) {
        double centre = (1 - lambda) * rule.getPoint(from);
        kernel[from][to] = rule.getWeight(to) * density(rule.getPoint(to), centre);
      }
    }
    return solve(kernel, firstStep);
  }

  /**
   * The density at r of the length of a N(m, I) vector with |m| = centre: a Poisson mixture of χ
   * densities, summed outwards from its largest term.
   */
  private double density(double r, double centre) {
    double half = p / 2.0;
    double growth = r * r * centre * centre / 4;
    int peak = (int) ((Math.sqrt(half * half + 4 * growth) - half) / 2);
    double logPeak =
        (p - 1) * Math.log(r)
            - (r * r + centre * centre) / 2
            - (half - 1) * Math.log(2)
            + (peak == 0 ? 0 : peak * Math.log(growth))
            - Gamma.logGamma(peak + 1.0)
            - Gamma.logGamma(peak + half);
    if (logPeak < -50) {
      return 0;
    }
    double sum = 1;
    double term = 1;
    for (int j = peak + 1; term > 1e-17; j++) {
      term *= growth / (j * (j - 1 + half));
      sum += term;
    }
    term = 1;
    for (int j = peak; j > 0 && term > 1e-17; j--) {
      term *= j * (j - 1 + half) / growth;
      sum += term;
    }
    return Math.exp(logPeak) * sum;
  }
}
