package org.covarion.math.linear;

/**
 * Finds the eigenvalues of symmetric matrices of one size, on one thread, without allocating. Each
 * is right to a few roundings of the largest in size, so standardise the variables first.
 */
public final class Eigenvalues {
  private final int p;
  private final Tridiagonal tridiagonal;
  private final double[] spectrum;
  private double[] vectors = {};

  /** Makes the work space for p × p matrices. */
  public Eigenvalues(int p) {
    this.p = p;
    tridiagonal = new Tridiagonal(p);
    spectrum = new double[p];
  }

  /** Puts the eigenvalues of a, both of whose triangles are filled, into values, largest first. */
  public void of(double[] a, double[] values) {
    if (p == 1) {
      values[0] = a[0];
    } else if (p == 2) {
      double middle = (a[0] + a[3]) / 2;
      double half = (a[0] - a[3]) / 2;
      double gap = Math.sqrt(half * half + a[1] * a[1]);
      values[0] = middle + gap;
      values[1] = middle - gap;
    } else {
      iterate(a, values);
    }
  }

  /**
   * Puts the eigenvalues of a into values, in no set order, and lends a p × p matrix whose rows are
   * their unit eigenvectors.
   */
  public double[] withVectors(double[] a, double[] values) {
    if (vectors.length == 0) {
      vectors = new double[p * p];
    }
    tridiagonal.eigenvectors(a, values, vectors);
    return vectors;
  }

  /** Returns the largest eigenvalue of a, for less than all of them cost. */
  public double largest(double[] a) {
    double found = p > 2 ? tridiagonal.largest(a) : Double.NaN;
    if (Double.isNaN(found)) {
      of(a, spectrum);
      return spectrum[0];
    }
    return found;
  }

  private void iterate(double[] a, double[] values) {
    tridiagonal.eigenvalues(a, values);
    for (int k = 1; k < p; k++) {
      double value = values[k];
      int at = k;
      for (; at > 0 && values[at - 1] < value; at--) {
        values[at] = values[at - 1];
      }
      values[at] = value;
    }
  }
}
