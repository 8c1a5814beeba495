package org.covarion.math.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/** Finds the eigenvalues of symmetric matrices of one size, on one thread, without allocating. */
public final class Eigenvalues {
  private final int p;
  private final DMatrixRMaj work;
  private final DMatrixRMaj vectors = new DMatrixRMaj(0, 0);
  private final double[] diagonal;
  private final double[] offDiagonal;
  private final TridiagonalDecompositionHouseholder_DDRM tridiagonal =
      new TridiagonalDecompositionHouseholder_DDRM();
  private final RepeatableShifts shifts = new RepeatableShifts();
  private final SymmetricQrAlgorithm_DDRM qr = new SymmetricQrAlgorithm_DDRM(shifts);

  /** Makes the work space for p × p matrices. */
  public Eigenvalues(int p) {
    this.p = p;
    work = new DMatrixRMaj(p, p);
    diagonal = new double[p];
    offDiagonal = new double[p];

    qr.setMaxIterations(100 * p + 1000);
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
    diagonalize(a, true);
    for (int k = 0; k < p; k++) {
      values[k] = qr.getEigenvalue(k);
    }
    return vectors.data;
  }

  private void diagonalize(double[] a, boolean withVectors) {
    System.arraycopy(a, 0, work.data, 0, p * p);
    tridiagonal.decompose(work);
    tridiagonal.getDiagonal(diagonal, offDiagonal);
    shifts.rewind();
    shifts.init(diagonal, offDiagonal, p);
    // The fast way solves a 2 × 2 block in closed form, and leaves its vectors unturned.
    qr.setFastEigenvalues(!withVectors);
    shifts.setQ(withVectors ? tridiagonal.getQ(vectors, true) : null);
    if (!qr.process(p, null, null)) {
      throw new ArithmeticException("The QR iteration for eigenvalues did not converge");
    }
  }

  private void iterate(double[] a, double[] values) {
    diagonalize(a, false);
    for (int k = 0; k < p; k++) {
      values[k] = -qr.getEigenvalue(k);
    }
    Arrays.sort(values, 0, p);
    for (int k = 0; k < p; k++) {
      values[k] = -values[k];
    }
  }

  /** EJML breaks a stalled iteration at random. This makes that independent of earlier matrices. */
  private static final class RepeatableShifts extends SymmetricQREigenHelper_DDRM {
    void rewind() {
      rand.setSeed(0);
    }
  }
}
