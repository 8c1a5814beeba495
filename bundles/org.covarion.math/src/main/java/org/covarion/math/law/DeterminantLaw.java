package org.covarion.math.law;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.covarion.api.chart.Law;

/**
 * The law of det S for normal data with Σ = I: the product of independent χ²/ν on ν, ν − 1, ..., ν
 * − p + 1 degrees of freedom; or of its ratio to another such determinant, on ν0.
 *
 * <p>Y = ln det S has the cumulant function K(s) = Σ[ln Γ(a + s) − ln Γ(a)] + ps·ln(2/ν), where a
 * is half of each of those; a divisor adds the same terms in −s. A tail is the integral of exp(K(s)
 * − sy)/s along a vertical line, to the right of 0 for the upper tail and to the left for the
 * lower. Through the saddle point the integrand hardly oscillates, so the trapezoidal rule keeps
 * its relative accuracy far out.
 */
final class DeterminantLaw implements Law {
  private static final double NEGLIGIBLE = 1e-13;

  /** The error of the rule is about exp(−2π·distance/step), for the distance to a pole. */
  private static final int STEPS_TO_POLE = 5;

  private static final double LOG_OF_NOTHING = -700;

  private final double[] shapes;
  private final double[] divisorShapes;
  private final double logScale;
  private final double logNormalizer;
  private final double mean;
  private final double deviation;

  /** With an infinite ν0 there is no divisor. */
  DeterminantLaw(int p, int nu, double nu0) {
    if (nu < p || nu0 <= p - 1) {
      throw new IllegalArgumentException(
          "det S is 0 with fewer than p = " + p + " degrees of freedom");
    }
    boolean divided = Double.isFinite(nu0);
    shapes = IntStream.range(0, p).mapToDouble(j -> (nu - j) / 2.0).toArray();
    divisorShapes = IntStream.range(0, divided ? p : 0).mapToDouble(j -> (nu0 - j) / 2).toArray();
    logScale = p * Math.log((divided ? nu0 : 2) / nu);
    logNormalizer = logGammas(0, 0).real();
    mean = slope(0);
    deviation = Math.sqrt(curvature(0));
  }

  @Override
  public String name() {
    return divisorShapes.length == 0 ? "product of chi-squared" : "product of F";
  }

  @Override
  public List<Double> degreesOfFreedom() {
    return Arrays.stream(shapes).mapToObj(shape -> 2 * shape).toList();
  }

  @Override
  public boolean isNumerical() {
    return true;
  }

  @Override
  public double below(double x) {
    return x <= 0 ? 0 : tail(Math.log(x), false);
  }

  @Override
  public double above(double x) {
    return x <= 0 ? 1 : tail(Math.log(x), true);
  }

  @Override
  public double lowerQuantile(double probability) {
    return quantile(probability, false);
  }

  @Override
  public double upperQuantile(double probability) {
    return quantile(probability, true);
  }

  private double quantile(double probability, boolean upper) {
    if (probability > 0.5) {
      return quantile(1 - probability, !upper);
    }
    if (probability <= 0) {
      return upper ? Double.POSITIVE_INFINITY : 0;
    }
    double sign = upper ? -1 : 1;
    double target = Math.max(Math.log(probability), LOG_OF_NOTHING + 1);
    return Math.exp(
        Roots.ofIncreasing(
            y -> sign * (Math.max(Math.log(tail(y, upper)), LOG_OF_NOTHING) - target),
            mean + sign * deviation * Laws.NORMAL.lowerQuantile(probability),
            deviation / 2,
            1e-12));
  }

  private double tail(double y, boolean upper) {
    boolean far = y > mean;
    double near = Double.isInfinite(y) ? 0 : nearTail(y, far);
    return upper == far ? near : 1 - near;
  }

  private double nearTail(double y, boolean upper) {
    double left = shapes[shapes.length - 1];
    double right =
        divisorShapes.length == 0 ? Double.POSITIVE_INFINITY : divisorShapes[shapes.length - 1];
    // The saddle point of K(c) − cy − ln|c|, sought on a scale that runs from 0 to the pole on one
    // side.
    DoubleUnaryOperator abscissa =
        w -> upper ? 1 / (Math.exp(-w) + 1 / right) : -left / (1 + Math.exp(w));
    double c =
        abscissa.applyAsDouble(
            Roots.ofIncreasing(
                w -> slope(abscissa.applyAsDouble(w)) - y - 1 / abscissa.applyAsDouble(w),
                0,
                0.5,
                1e-3));
    double atSaddle = logGammas(c, 0).real();
    double peak = atSaddle - logNormalizer + c * (logScale - y);
    if (peak < LOG_OF_NOTHING) {
      return 0;
    }
    double width = 1 / Math.sqrt(curvature(c) + 1 / (c * c));
    double toPole = Math.min(Math.abs(c), Math.min(left + c, right - c));
    double step = Math.min(toPole / STEPS_TO_POLE, width / 2);
    double sum = 0.5 / c;
    for (int k = 1; ; k++) {
      double t = k * step;
      LogGammaSum gammas = logGammas(c, t);
      double size = Math.exp(gammas.real() - atSaddle) / (c * c + t * t);
      double angle = gammas.imaginary() + t * (logScale - y);
      sum += size * (c * Math.cos(angle) + t * Math.sin(angle));
      if (!(size * (Math.abs(c) + t) > NEGLIGIBLE * Math.abs(sum))) {
        return Math.exp(peak) * Math.abs(sum) * step / Math.PI;
      }
    }
  }

  private LogGammaSum logGammas(double c, double t) {
    LogGammaSum sum = new LogGammaSum();
    for (double shape : shapes) {
      sum.add(shape + c, t);
    }
    for (double shape : divisorShapes) {
      sum.add(shape - c, -t);
    }
    return sum;
  }

  private double slope(double c) {
    return logScale
        + Arrays.stream(shapes).map(shape -> Digamma.value(shape + c)).sum()
        - Arrays.stream(divisorShapes).map(shape -> Digamma.value(shape - c)).sum();
  }

  private double curvature(double c) {
    return Arrays.stream(shapes).map(shape -> Trigamma.value(shape + c)).sum()
        + Arrays.stream(divisorShapes).map(shape -> Trigamma.value(shape - c)).sum();
  }
}
