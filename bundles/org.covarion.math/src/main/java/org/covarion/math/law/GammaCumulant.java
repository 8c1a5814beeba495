package org.covarion.math.law;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Gamma;

/**
 * A cumulant function of the form K(s) = drift·s + Σ ±[ln Γ(a + bs) − ln Γ(a)]. The logarithm of
 * any product or ratio of Wishart determinants has one.
 */
final class GammaCumulant {
  /** From this far from the negative axis, Stirling's series is good to working precision. */
  private static final double STIRLING = 12;

  private static final double[] SERIES = {
    1.0 / 1188, -1.0 / 1680, 1.0 / 1260, -1.0 / 360, 1.0 / 12
  };

  /** The factor Γ(a + bs), raised to the power 1 or −1. */
  private record Factor(double a, double b, int power) {}

  private final double drift;
  private final List<Factor> factors;
  private final double atZero;

  /** Starts from the function of a constant. */
  GammaCumulant(double drift) {
    this(drift, List.of());
  }

  private GammaCumulant(double drift, List<Factor> factors) {
    this.drift = drift;
    this.factors = factors;
    atZero = logGammas(Complex.ZERO).getReal();
  }

  /** Adds the function of b·ln det A, for a p × p Wishart matrix on ν degrees of freedom. */
  GammaCumulant plus(int p, double nu, double b) {
    return with(p, nu, b, 1);
  }

  /** Takes such a function away. */
  GammaCumulant minus(int p, double nu, double b) {
    return with(p, nu, b, -1);
  }

  private GammaCumulant with(int p, double nu, double b, int power) {
    if (!(nu > p - 1)) {
      throw new IllegalArgumentException("det A is 0 when ν = " + nu + " and p = " + p);
    }
    Stream<Factor> added = IntStream.range(0, p).mapToObj(j -> new Factor((nu - j) / 2, b, power));
    return new GammaCumulant(
        drift + power * p * b * Math.log(2), Stream.concat(factors.stream(), added).toList());
  }

  /** K(s). */
  Complex at(Complex s) {
    return logGammas(s).subtract(atZero).add(s.multiply(drift));
  }

  /** K′(c). */
  double slope(double c) {
    return drift + sum(f -> f.b * Gamma.digamma(f.a + f.b * c));
  }

  /** K″(c). */
  double curvature(double c) {
    return sum(f -> f.b * f.b * Gamma.trigamma(f.a + f.b * c));
  }

  /** The k for which exp K falls as |s|^−k, where the factors' exponential decay cancels. */
  double order() {
    return sum(f -> 0.5 - f.a);
  }

  /** How far K is finite to one side of 0, which may be without end. */
  double reach(boolean right) {
    return factors.stream()
        .filter(f -> f.power > 0 && (f.b < 0) == right)
        .mapToDouble(f -> f.a / Math.abs(f.b))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double sum(ToDoubleFunction<Factor> term) {
    return factors.stream().mapToDouble(f -> f.power * term.applyAsDouble(f)).sum();
  }

  private Complex logGammas(Complex s) {
    Complex sum = Complex.ZERO;
    for (Factor f : factors) {
      sum = sum.add(logGamma(s.multiply(f.b).add(f.a)).multiply(f.power));
    }
    return sum;
  }

  /** Stirling's series, less its constant and up to a multiple of 2πi, neither of which matters. */
  private static Complex logGamma(Complex argument) {
    Complex z = argument;
    Complex product = Complex.ONE;
    while (z.getReal() < STIRLING && Math.abs(z.getImaginary()) < STIRLING) {
      product = product.multiply(z);
      z = z.add(1);
    }
    Complex inverse = z.reciprocal();
    Complex square = inverse.multiply(inverse);
    Complex series = Complex.ZERO;
    for (double coefficient : SERIES) {
      series = series.multiply(square).add(coefficient);
    }
    return z.subtract(0.5)
        .multiply(z.log())
        .subtract(z)
        .add(series.multiply(inverse))
        .subtract(product.log());
  }
}
