package org.covarion.math.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EigenvaluesTest {
  private static final int TRIALS = 60;

  private final Random random = new Random(1);

  /** A stable method errs by a few roundings for each of the p² reflections and rotations. */
  private static void check(double[] expected, DMatrixRMaj a, Eigenvalues solver) {
    int p = expected.length;
    double rounding = 8 * p * p * Math.ulp(1.0);
    double tolerance = rounding * Vectors.largestMagnitude(expected);
    double[] sorted = Arrays.stream(expected).map(x -> -x).sorted().map(x -> -x).toArray();
    double[] values = new double[p];
    solver.of(a.data, values);
    assertArrayEquals(sorted, values, tolerance);
    assertEquals(sorted[0], solver.largest(a.data), tolerance);

    DMatrixRMaj vectors = DMatrixRMaj.wrap(p, p, solver.withVectors(a.data, values));
    assertArrayEquals(
        CommonOps_DDRM.identity(p).data,
        CommonOps_DDRM.multTransB(vectors, vectors, null).data,
        rounding);
    assertArrayEquals(a.data, composed(values, vectors).data, tolerance);
  }

  private static DMatrixRMaj composed(double[] values, DMatrixRMaj vectors) {
    DMatrixRMaj scaled = CommonOps_DDRM.mult(CommonOps_DDRM.diag(values), vectors, null);
    return CommonOps_DDRM.multTransA(vectors, scaled, null);
  }

  private DMatrixRMaj rotation(int p) {
    double[][] any = RandomMatrices_DDRM.rectangle(p, p, -1, 1, random).get2DData();
    return new DMatrixRMaj(new QRDecomposition(MatrixUtils.createRealMatrix(any)).getQ().getData());
  }

  private void checkSpectra(int p, DoubleSupplier eigenvalue) {
    Eigenvalues solver = new Eigenvalues(p);
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] values = DoubleStream.generate(eigenvalue).limit(p).toArray();
      check(values, composed(values, rotation(p)), solver);
    }
  }

  private static void checkAgainstCommonsMath(int p, DoubleSupplier entry) {
    Eigenvalues solver = new Eigenvalues(p);
    for (int trial = 0; trial < TRIALS; trial++) {
      DMatrixRMaj a = new DMatrixRMaj(p, p);
      for (int i = 0; i < p; i++) {
        for (int j = 0; j <= i; j++) {
          a.set(i, j, entry.getAsDouble());
          a.set(j, i, a.get(i, j));
        }
      }
      var peer = new EigenDecomposition(MatrixUtils.createRealMatrix(a.get2DData()));
      check(peer.getRealEigenvalues(), a, solver);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 10, 30})
  void denseAndSparseMatricesAgreeWithCommonsMath(int p) {
    checkAgainstCommonsMath(p, random::nextGaussian);
    checkAgainstCommonsMath(p, () -> random.nextInt(3) - 1);
    checkAgainstCommonsMath(p, () -> random.nextInt(p + 1) == 0 ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 10, 30})
  void repeatedClusteredAndGradedSpectraAreRecovered(int p) {
    checkSpectra(p, () -> 0);
    checkSpectra(p, () -> 1);
    checkSpectra(p, () -> random.nextInt(3) - 1);
    checkSpectra(p, () -> random.nextInt(2) + Math.pow(10, -random.nextInt(17)));
    checkSpectra(p, () -> Math.pow(10, -random.nextInt(40)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-290, 1e-160, 1e160, 1e300})
  void noScaleOverflows(double scale) {
    checkSpectra(5, () -> scale * random.nextGaussian());
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void anEntryThatIsNotFiniteGivesNoFiniteAnswer(double entry) {
    double[] a = {1, entry, 3, entry, 5, 6, 3, 6, 9};
    assertFalse(Double.isFinite(new Eigenvalues(3).largest(a)));
  }
}
