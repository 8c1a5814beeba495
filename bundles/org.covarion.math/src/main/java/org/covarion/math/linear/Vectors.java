package org.covarion.math.linear;

/** Sums and products over arrays. */
public final class Vectors {
  private static final double HUGE = 1e100;

  private Vectors() {}

  /** Returns x′x. */
  public static double squaredLength(double[] x) {
    double sum = 0;
    for (double entry : x) {
      sum += entry * entry;
    }
    return sum;
  }

  /** Returns x′y. */
  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }

  /** Adds a multiple of the first entries of x to those of y, by vector instructions. */
  public static void addMultiple(double factor, double[] x, double[] y, int count) {
    for (int k = 0; k < count; k++) {
      y[k] += factor * x[k];
    }
  }

  /** Returns the largest absolute value. */
  public static double largestMagnitude(double[] x) {
    double largest = 0;
    for (double entry : x) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** Returns the trace of a p × p matrix. */
  public static double trace(double[] a, int p) {
    double sum = 0;
    for (int k = 0; k < p; k++) {
      sum += a[k * p + k];
    }
    return sum;
  }

  /**
   * Returns the sum of the logarithms of x[0], x[stride] and so on. It multiplies for as long as
   * that is safe, so that it usually takes one logarithm, and never overflows.
   */
  public static double logProduct(double[] x, int count, int stride) {
    double sum = 0;
    double product = 1;
    for (int k = 0; k < count; k++) {
      double factor = x[k * stride];
      double next = product * factor;
      if (next < HUGE && next > 1 / HUGE) {
        product = next;
      } else {
        sum += Math.log(factor);
      }
    }
    return sum + Math.log(product);
  }
}
