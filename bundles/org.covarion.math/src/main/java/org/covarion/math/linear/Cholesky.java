package org.covarion.math.linear;

/**
 * The Cholesky factor of a matrix that may be singular. EJML's decomposition stops at the first
 * zero pivot; charts must carry on past it, and say which variable it was.
 */
public final class Cholesky {
  /** A pivot this small a part of its diagonal entry is rounding error. */
  private static final double RELATIVE_ZERO = 1e-12;

  /** So is one this small outright, given that the variables have been scaled to unit variance. */
  private static final double ABSOLUTE_ZERO = 1e-24;

  private Cholesky() {}

  /**
   * Finds the lower triangular C with CC′ = A. A variable that depends on those before it gets a
   * column of zeros, as does one whose pivot is negative.
   *
   * @param a a symmetric p × p matrix, on a scale of about 1; only its lower triangle is read
   * @param c receives the factor; its upper triangle is left alone
   * @return the rank
   */
  public static int factor(double[] a, int p, double[] c) {
    int rank = 0;
    for (int j = 0; j < p; j++) {
      int rowJ = j * p;
      double pivot = a[rowJ + j] - dot(c, rowJ, rowJ, j);
      boolean dependent = !(pivot > RELATIVE_ZERO * a[rowJ + j] + ABSOLUTE_ZERO);
      double diagonal = dependent ? 0 : Math.sqrt(pivot);
      double inverse = dependent ? 0 : 1 / diagonal;
      c[rowJ + j] = diagonal;
      for (int i = j + 1; i < p; i++) {
        c[i * p + j] = (a[i * p + j] - dot(c, i * p, rowJ, j)) * inverse;
      }
      rank += dependent ? 0 : 1;
    }
    return rank;
  }

  /** Sets A = CC′, both triangles of it. */
  public static void expand(double[] c, int p, double[] a) {
    if (p == 2) {
      // Setting up the loops would cost more than the sums.
      a[0] = c[0] * c[0];
      a[1] = c[2] * c[0];
      a[2] = a[1];
      a[3] = c[2] * c[2] + c[3] * c[3];
      return;
    }
    for (int i = 0; i < p; i++) {
      for (int j = 0; j <= i; j++) {
        double entry = dot(c, i * p, j * p, j + 1);
        a[i * p + j] = entry;
        a[j * p + i] = entry;
      }
    }
  }

  /** Returns ln det CC′, which is minus infinity if a pivot is zero. */
  public static double logDeterminant(double[] c, int p) {
    return 2 * Vectors.logProduct(c, p, p + 1);
  }

  /** Sets y = Cx. The two vectors may be the same array. */
  public static void multiply(double[] c, int p, double[] x, double[] y) {
    for (int i = p - 1; i >= 0; i--) {
      double sum = 0;
      for (int k = 0; k <= i; k++) {
        sum += c[i * p + k] * x[k];
      }
      y[i] = sum;
    }
  }

  /** Sets x = C⁻¹y, for a factor of full rank. The two vectors may be the same array. */
  public static void solve(double[] c, int p, double[] y, double[] x) {
    for (int i = 0; i < p; i++) {
      double sum = y[i];
      for (int k = 0; k < i; k++) {
        sum -= c[i * p + k] * x[k];
      }
      x[i] = sum / c[i * p + i];
    }
  }

  /** Replaces x by C′⁻¹x. After {@link #solve}, that completes the solution of CC′x = y. */
  public static void solveTransposed(double[] c, int p, double[] x) {
    for (int i = p - 1; i >= 0; i--) {
      x[i] /= c[i * p + i];
      for (int k = 0; k < i; k++) {
        x[k] -= c[i * p + k] * x[i];
      }
    }
  }

  /** Sets B = CB in place, for lower triangular C and B. */
  public static void premultiply(double[] c, int p, double[] b) {
    for (int i = p - 1; i >= 0; i--) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int k = j; k <= i; k++) {
          sum += c[i * p + k] * b[k * p + j];
        }
        b[i * p + j] = sum;
      }
    }
  }

  private static double dot(double[] c, int first, int second, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += c[first + k] * c[second + k];
    }
    return sum;
  }
}
