package org.covarion.math.law;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.covarion.api.chart.Law;

/**
 * The law of a statistic Y, found by inverting its cumulant function K.
 *
 * <p>A tail is the integral of exp(K(s) − sy)/s along a vertical line, to the right of 0 for the
 * upper tail and to the left for the lower. Through the saddle point the integrand hardly
 * oscillates, so the trapezoidal rule keeps its relative accuracy far out.
 *
 * <p>Where Y cannot be negative, exp K falls only as a power along that line. The line is then bent
 * to the right, into the parabola of steepest descent of a gamma law that has the same K′ and K″.
 */
final class InvertedLaw implements Law {
  private static final double NEGLIGIBLE = 1e-14;

  /** The error of the rule is about exp(−2π·distance/step), for the distance to a pole. */
  private static final int STEPS_TO_POLE = 6;

  private static final double LOG_OF_NOTHING = -700;

  /** Below this part of its mean, the lower tail of a positive Y is taken as a power of y. */
  private static final double NEAR_ZERO = 1e-4;

  private final String name;
  private final List<Double> degreesOfFreedom;
  private final GammaCumulant cumulant;
  private final boolean positive;
  private final double mean;
  private final double deviation;

  /** Sets up a law, which lies either on the positive numbers or on all. */
  InvertedLaw(
      String name, List<Double> degreesOfFreedom, GammaCumulant cumulant, boolean positive) {
    this.name = name;
    this.degreesOfFreedom = degreesOfFreedom;
    this.cumulant = cumulant;
    this.positive = positive;
    mean = cumulant.slope(0);
    deviation = Math.sqrt(cumulant.curvature(0));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Double> degreesOfFreedom() {
    return degreesOfFreedom;
  }

  @Override
  public boolean isNumerical() {
    return true;
  }

  @Override
  public double below(double x) {
    return tail(x, false);
  }

  @Override
  public double above(double x) {
    return tail(x, true);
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
    DoubleUnaryOperator place =
        z -> positive ? mean * Math.exp(z * deviation / mean) : mean + z * deviation;
    DoubleUnaryOperator logTail =
        z -> Math.max(Math.log(tail(place.applyAsDouble(z), upper)), LOG_OF_NOTHING);
    double guess = sign * Laws.NORMAL.lowerQuantile(probability);
    return place.applyAsDouble(
        Double.isInfinite(guess)
            ? guess
            : Roots.ofIncreasing(
                z -> sign * (logTail.applyAsDouble(z) - target), guess, 0.25, 1e-12));
  }

  private double tail(double y, boolean upper) {
    boolean far = y > mean;
    double near = nearTail(y, far);
    return upper == far ? near : 1 - near;
  }

  private double nearTail(double y, boolean upper) {
    if (Double.isInfinite(y)) {
      return 0;
    }
    double least = NEAR_ZERO * mean;
    return positive && y < least
        ? integral(least, false) * Math.pow(Math.max(y, 0) / least, cumulant.order())
        : integral(y, upper);
  }

  private double integral(double y, boolean upper) {
    double c = saddle(y, upper);
    double peak = cumulant.at(new Complex(c)).getReal() - c * y;
    if (!(peak > LOG_OF_NOTHING)) {
      return 0;
    }
    double curvature = cumulant.curvature(c);
    double bend = positive ? curvature / (3 * cumulant.slope(c)) : 0;
    double toPole = Math.min(Math.abs(c), cumulant.reach(upper) - Math.abs(c));
    double width = 1 / Math.sqrt(curvature + 1 / (c * c));
    double step = Math.min(toPole / STEPS_TO_POLE, width / 2);
    double sum = 0.5 / c;
    for (int k = 1; ; k++) {
      double t = k * step;
      Complex s = new Complex(c + bend * t * t, t);
      Complex height = cumulant.at(s).subtract(s.multiply(y)).subtract(peak).exp().divide(s);
      Complex term = height.multiply(new Complex(1, -2 * bend * t));
      sum += term.getReal();
      if (!(term.abs() > NEGLIGIBLE * Math.abs(sum))) {
        return Math.exp(peak) * Math.abs(sum) * step / Math.PI;
      }
    }
  }

  /** The saddle point of K(c) − cy − ln|c|, sought on a scale that covers one side of 0. */
  private double saddle(double y, boolean upper) {
    double sign = upper ? 1 : -1;
    double nearness = 1 / cumulant.reach(upper);
    DoubleUnaryOperator abscissa = w -> sign / (nearness + deviation * Math.exp(-sign * w));
    DoubleUnaryOperator slope =
        w -> {
          double c = abscissa.applyAsDouble(w);
          return cumulant.slope(c) - y - 1 / c;
        };
    return abscissa.applyAsDouble(Roots.ofIncreasing(slope, 0, 0.5, 1e-3));
  }
}
