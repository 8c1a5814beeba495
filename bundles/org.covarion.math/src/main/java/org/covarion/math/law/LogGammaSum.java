package org.covarion.math.law;

/**
 * A sum of ln Γ(z) over complex z with positive real parts, which none of our libraries has. It is
 * Stirling's series, less its constant and up to a multiple of 2πi.
 */
final class LogGammaSum {
  private static final double[] STIRLING = {
    1.0 / 1188, -1.0 / 1680, 1.0 / 1260, -1.0 / 360, 1.0 / 12
  };

  /** From here on the series is good to 10⁻¹⁴. */
  private static final double FAR = 11;

  private double real;
  private double imaginary;

  double real() {
    return real;
  }

  double imaginary() {
    return imaginary;
  }

  /** Adds ln Γ(x + iy). */
  void add(double realPart, double y) {
    // Γ(z) = Γ(z + m)/(z(z + 1)...(z + m − 1)).
    double x = realPart;
    double productX = 1;
    double productY = 0;
    for (; x < FAR; x++) {
      double next = productX * x - productY * y;
      productY = productX * y + productY * x;
      productX = next;
    }
    double norm = x * x + y * y;
    double inverseX = x / norm;
    double inverseY = -y / norm;
    double squareX = inverseX * inverseX - inverseY * inverseY;
    double squareY = 2 * inverseX * inverseY;
    double seriesX = 0;
    double seriesY = 0;
    for (double coefficient : STIRLING) {
      double next = seriesX * squareX - seriesY * squareY + coefficient;
      seriesY = seriesX * squareY + seriesY * squareX;
      seriesX = next;
    }
    double logModulus = Math.log(norm) / 2;
    double argument = Math.atan2(y, x);
    real += (x - 0.5) * logModulus - y * argument - x + seriesX * inverseX - seriesY * inverseY;
    imaginary +=
        (x - 0.5) * argument + y * logModulus - y + seriesX * inverseY + seriesY * inverseX;
    real -= Math.log(productX * productX + productY * productY) / 2;
    imaginary -= Math.atan2(productY, productX);
  }
}
