package org.covarion.math.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A symmetric matrix brought to tridiagonal form by Householder's reflections, and then to diagonal
 * form by the QL iteration with Wilkinson's shift. On the small matrices of charts the general
 * routines of EJML spend most of their time on guards against overflow; one scaling at the start
 * makes those needless.
 */
final class Tridiagonal {
  /** An entry this small is rounding error, since the largest is scaled to between 1 and 2. */
  private static final double NEGLIGIBLE = 0x1p-52;

  private static final double VANISHING = 1e-200;
  private static final long EXPONENT_BITS = 0x7ffL << 52;
  private static final int MOST_SWEEPS = 100;
  private static final int MOST_STEPS = 10;

  private final int p;

  /** The lower triangle. Once row i is done with, it holds the vector v of its reflection. */
  private final double[][] rows;

  /** Each reflection is I − weight·vv′. */
  private final double[] weights;

  private final double[] image;
  private final double[] diagonal;

  /** Entry i joins rows i and i + 1, and the last is 0. */
  private final double[] links;

  private double unit;

  Tridiagonal(int p) {
    this.p = p;
    rows = IntStream.range(0, p).mapToObj(i -> new double[i + 1]).toArray(double[][]::new);
    weights = new double[p];
    image = new double[p];
    diagonal = new double[p];
    links = new double[p];
  }

  /** Puts the eigenvalues of a into values, in no set order. */
  void eigenvalues(double[] a, double[] values) {
    reduce(a);
    double noise = noise();
    for (int i = 0; i < p; i++) {
      links[i] *= links[i];
    }
    for (int top = 0; top < p; top++) {
      for (int sweeps = 0; links[top] > noise * noise; sweeps++) {
        int end = endOfBlock(top, noise * noise, sweeps);
        double shift = shift(top, links[top]);
        if (end == top + 1) {
          diagonal[end] += diagonal[top] - shift;
          diagonal[top] = shift;
          links[top] = 0;
        } else {
          sweepSquares(top, end, shift);
        }
      }
      values[top] = unit * diagonal[top];
    }
  }

  /** The same, with their unit eigenvectors as the rows of a p × p matrix. */
  void eigenvectors(double[] a, double[] values, double[] vectors) {
    reduce(a);
    multiplyReflections(vectors);
    double noise = noise();
    for (int top = 0; top < p; top++) {
      for (int sweeps = 0; Math.abs(links[top]) > noise; sweeps++) {
        int end = endOfBlock(top, noise, sweeps);
        sweep(top, end, shift(top, links[top] * links[top]), vectors);
      }
      values[top] = unit * diagonal[top];
    }
  }

  /**
   * Returns the largest eigenvalue, which Laguerre's iteration nears from above; or NaN if that is
   * slow, as it is in a cluster.
   */
  double largest(double[] a) {
    reduce(a);
    double x = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < p; i++) {
      x = Math.max(x, diagonal[i] + Math.abs(links[i]) + (i == 0 ? 0 : Math.abs(links[i - 1])));
    }
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      double step = stepDown(x);
      x -= step;
      if (step <= NEGLIGIBLE * (1 + Math.abs(x))) {
        return unit * x;
      }
    }
    return Double.NaN;
  }

  /**
   * The pivots of xI − T multiply to its determinant, so they give G = Σ1/(x − λ) and H = Σ1/(x −
   * λ)². One that is not positive shows that x has reached the eigenvalue, but for rounding.
   */
  private double stepDown(double x) {
    double g = 0;
    double h = 0;
    double carried = 0;
    double slope = 0;
    double bend = 0;
    for (int i = 0; i < p; i++) {
      double pivot = x - diagonal[i] - carried;
      if (pivot < NEGLIGIBLE) {
        return 0;
      }
      // The pivot's first derivative and minus its second, each as a part of it.
      double inverse = 1 / pivot;
      bend = carried * (bend + 2 * slope * slope) * inverse;
      slope = (1 + carried * slope) * inverse;
      g += slope;
      h += slope * slope + bend;
      carried = links[i] * links[i] * inverse;
    }
    return p / (g + Math.sqrt((p - 1) * Math.abs(p * h - g * g)));
  }

  private void reduce(double[] a) {
    // The unit is a power of two, so that scaling rounds nothing.
    long bits = Double.doubleToRawLongBits(Double.MIN_NORMAL);
    for (int at = 0; at < p * p; at++) {
      bits = Math.max(bits, Double.doubleToRawLongBits(a[at]) & EXPONENT_BITS);
    }
    unit = Double.longBitsToDouble(bits);
    double scale = 1 / unit;
    for (int i = 0; i < p; i++) {
      double[] row = rows[i];
      for (int j = 0; j < row.length; j++) {
        row[j] = scale * a[i * p + j];
      }
    }
    for (int i = p - 1; i > 0; i--) {
      diagonal[i] = rows[i][i];
      links[i - 1] = reflect(i);
    }
    diagonal[0] = rows[0][0];
    links[p - 1] = 0;
  }

  /** Clears row i but for the entry next to the diagonal, and returns that. */
  private double reflect(int i) {
    double[] v = rows[i];
    double next = v[i - 1];
    double squares = 0;
    for (int j = 0; j < i - 1; j++) {
      squares += v[j] * v[j];
    }
    if (squares < NEGLIGIBLE * NEGLIGIBLE) {
      weights[i] = 0;
      return next;
    }
    squares += next * next;
    double link = -Math.copySign(Math.sqrt(squares), next);
    double weight = 1 / (squares - next * link);
    v[i - 1] = next - link;
    weights[i] = weight;
    // With q = weight·Av and c = weight·v′q/2, A loses v(q − cv)′ and its transpose.
    double form = 0;
    for (int j = 0; j < i; j++) {
      double[] row = rows[j];
      double entry = v[j];
      double sum = 0;
      for (int k = 0; k < j; k++) {
        sum += row[k] * v[k];
        image[k] += row[k] * entry;
      }
      image[j] = sum + row[j] * entry;
      form += entry * (sum + image[j]);
    }
    double c = weight * weight * form / 2;
    for (int j = 0; j < i; j++) {
      double[] row = rows[j];
      double entry = v[j];
      double moved = weight * image[j] - c * entry;
      image[j] = moved;
      for (int k = 0; k < row.length; k++) {
        row[k] -= entry * image[k] + moved * v[k];
      }
    }
    return link;
  }

  private void multiplyReflections(double[] vectors) {
    Arrays.fill(vectors, 0);
    for (int i = 0; i < p; i++) {
      double[] v = rows[i];
      for (int from = 0; weights[i] != 0 && from < i * p; from += p) {
        double sum = 0;
        for (int k = 0; k < i; k++) {
          sum += vectors[from + k] * v[k];
        }
        sum *= weights[i];
        for (int k = 0; k < i; k++) {
          vectors[from + k] -= sum * v[k];
        }
      }
      vectors[i * p + i] = 1;
    }
  }

  /** A link this small is lost in the rounding of a shift, so that no sweep could shrink it. */
  private double noise() {
    double largest = 0;
    for (int i = 0; i < p; i++) {
      largest = Math.max(largest, Math.abs(diagonal[i]) + 2 * Math.abs(links[i]));
    }
    return 2 * NEGLIGIBLE * largest;
  }

  private int endOfBlock(int top, double negligible, int sweeps) {
    if (sweeps == MOST_SWEEPS) {
      throw new ArithmeticException("The iteration for eigenvalues did not converge");
    }
    int end = top + 1;
    while (Math.abs(links[end]) > negligible) {
      end++;
    }
    links[end] = 0;
    return end;
  }

  /** Of the eigenvalues of the 2 × 2 block at the top, returns that nearer to its first entry. */
  private double shift(int top, double squaredLink) {
    double half = (diagonal[top + 1] - diagonal[top]) / 2;
    return diagonal[top]
        - squaredLink / (half + Math.copySign(Math.sqrt(half * half + squaredLink), half));
  }

  /**
   * A sweep on the squares of the links, which takes no root (Pal, Walker and Kahan). It is so
   * arranged that no division of a rotation waits for another.
   */
  private void sweepSquares(int top, int end, double shift) {
    double gamma = diagonal[end] - shift;
    double pivot = gamma * gamma;
    double cosine = 1;
    double sine = 0;
    for (int i = end - 1; i >= top; i--) {
      double link = links[i];
      double radius = pivot + link;
      double turned = pivot * (diagonal[i] - shift) - link * gamma;
      double next = pivot > VANISHING ? turned * turned / (radius * pivot) : cosine * link;
      double inverse = 1 / radius;
      links[i + 1] = sine * radius;
      cosine = pivot * inverse;
      sine = link * inverse;
      diagonal[i + 1] = gamma + (diagonal[i] - turned * inverse);
      gamma = turned * inverse;
      pivot = next;
    }
    links[top] = sine * pivot;
    diagonal[top] = shift + gamma;
  }

  /** The same sweep with its roots, which turning the vectors needs. */
  private void sweep(int top, int end, double shift, double[] vectors) {
    double pivot = diagonal[end] - shift;
    double gamma = pivot;
    double cosine = 1;
    double sine = 0;
    for (int i = end - 1; i >= top; i--) {
      double link = links[i];
      double square = pivot * pivot + link * link;
      double radius = Math.sqrt(square);
      double inverse = radius * (1 / square);
      double next = (pivot * (diagonal[i] - shift) - cosine * link * link) * inverse;
      links[i + 1] = sine * radius;
      cosine = pivot * inverse;
      sine = link * inverse;
      diagonal[i + 1] = gamma + (diagonal[i] - cosine * next);
      gamma = cosine * next;
      pivot = next;
      for (int at = i * p; at < (i + 1) * p; at++) {
        double later = vectors[at + p];
        vectors[at + p] = sine * vectors[at] + cosine * later;
        vectors[at] = cosine * vectors[at] - sine * later;
      }
    }
    links[top] = sine * pivot;
    diagonal[top] = shift + gamma;
  }
}
