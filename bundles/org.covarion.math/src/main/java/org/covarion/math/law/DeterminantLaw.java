package org.covarion.math.law;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Gamma;
import org.covarion.api.chart.Law;

/**
 * The law of det S for normal data with Σ = I: the product of independent χ²/ν on ν, ν − 1, ..., ν
 * − p + 1 degrees of freedom.
 *
 * <p>Y = ln det S has the cumulant function K(s) = Σ[ln Γ(a + s) − ln Γ(a)] + ps·ln(2/ν), where a
 * is half of each of those. A tail is the integral of exp(K(s) − sy)/s along a vertical line, to
 * the right of 0 for the upper tail and to the left for the lower. Through the saddle point the
 * integrand hardly oscillates, so the trapezoidal rule keeps its relative accuracy far out.
 */
final class DeterminantLaw implements Law {
  private static final double NEGLIGIBLE = 1e-14;

  /** The error of the rule is about exp(−2π·distance/step), for the distance to a pole. */
  private static final int STEPS_TO_POLE = 6;

  private static final double LOG_OF_NOTHING = -700;

  private final double[] shapes;
  private final double logScale;
  private final double logNormalizer;
  private final double mean;
  private final double deviation;

  DeterminantLaw(int p, int nu) {
    if (nu < p) {
      throw new IllegalArgumentException("det S is 0 when ν = " + nu + " is below p = " + p);
    }
    shapes = IntStream.range(0, p).mapToDouble(j -> (nu - j) / 2.0).toArray();
    logScale = p * Math.log(2.0 / nu);
    logNormalizer = logGammas(Complex.ZERO).getReal();
    mean = slope(0);
    deviation = Math.sqrt(curvature(0));
  }

  @Override
  public String name() {
    return "product of chi-squared";
  }

  @Override
  public List<Double> degreesOfFreedom() {
    return IntStream.range(0, shapes.length).mapToObj(j -> 2 * shapes[j]).toList();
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
    double sign = upper ? -1 : 1;
    double target = Math.log(probability);
    return Math.exp(
        Roots.ofIncreasing(
            y -> sign * (Math.max(Math.log(tail(y, upper)), LOG_OF_NOTHING) - target),
            mean + sign * deviation * Laws.NORMAL.lowerQuantile(probability),
            deviation / 4,
            1e-12));
  }

  private double tail(double y, boolean upper) {
    boolean far = y > mean;
    double near = Double.isInfinite(y) ? 0 : nearTail(y, far);
    return upper == far ? near : 1 - near;
  }

  private double nearTail(double y, boolean upper) {
    double least = shapes[shapes.length - 1];
    // The saddle point of K(c) − cy − ln|c|, sought on a scale that covers one side of 0.
    double root =
        Roots.ofIncreasing(
            w -> {
              double at = abscissa(w, upper, least);
              return slope(at) - y - 1 / at;
            },
            0,
            0.5,
            1e-3);
    double c = abscissa(root, upper, least);
    double peak = cumulant(new Complex(c)).getReal() - c * y;
    if (peak < LOG_OF_NOTHING) {
      return 0;
    }
    double width = 1 / Math.sqrt(curvature(c) + 1 / (c * c));
    double step = Math.min(Math.min(Math.abs(c), least + c) / STEPS_TO_POLE, width / 2);
    double sum = 0.5 / c;
    for (int k = 1; ; k++) {
      Complex s = new Complex(c, k * step);
      Complex term = cumulant(s).subtract(s.multiply(y)).subtract(peak).exp().divide(s);
      sum += term.getReal();
      if (!(term.abs() > NEGLIGIBLE * Math.abs(sum))) {
        return Math.exp(peak) * Math.abs(sum) * step / Math.PI;
      }
    }
  }

  private static double abscissa(double w, boolean upper, double least) {
    return upper ? Math.exp(w) : -least / (1 + Math.exp(w));
  }

  private Complex cumulant(Complex s) {
    return logGammas(s).subtract(logNormalizer).add(s.multiply(logScale));
  }

  private Complex logGammas(Complex s) {
    Complex sum = Complex.ZERO;
    for (double shape : shapes) {
      sum = sum.add(logGamma(s.add(shape)));
    }
    return sum;
  }

  private double slope(double c) {
    double sum = logScale;
    for (double shape : shapes) {
      sum += Gamma.digamma(shape + c);
    }
    return sum;
  }

  private double curvature(double c) {
    double sum = 0;
    for (double shape : shapes) {
      sum += Gamma.trigamma(shape + c);
    }
    return sum;
  }

  /** Stirling's series, less its constant and up to a multiple of 2πi, neither of which matters. */
  private static Complex logGamma(Complex argument) {
    Complex z = argument;
    Complex product = Complex.ONE;
    while (z.getReal() < 12) {
      product = product.multiply(z);
      z = z.add(1);
    }
    Complex inverse = z.reciprocal();
    Complex square = inverse.multiply(inverse);
    Complex series = new Complex(1.0 / 1188);
    for (double coefficient : new double[] {-1.0 / 1680, 1.0 / 1260, -1.0 / 360, 1.0 / 12}) {
      series = series.multiply(square).add(coefficient);
    }
    return z.subtract(0.5)
        .multiply(z.log())
        .subtract(z)
        .add(series.multiply(inverse))
        .subtract(product.log());
  }
}
