package org.covarion.api.chart;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A p × p matrix A of sums of squares and products. Matrices are held row by row, so that entry (i,
 * j) is at i·p + j. The arrays are lent, as those of {@link Sample} are.
 */
@ProviderType
public interface Scatter {
  /** Its degrees of freedom: dividing by them gives a covariance matrix. */
  int degreesOfFreedom();

  /** A, both triangles of it. */
  double[] matrix();

  /** The trace of A. */
  double trace();

  /**
   * The lower triangular C with CC′ = A. Where a variable depends on those before it, its column is
   * zero.
   */
  double[] cholesky();

  /** Whether A has less than full rank, as when n ≤ p or a gauge is coarse. */
  boolean isSingular();

  /** The logarithm of det A, which is minus infinity if A is singular. */
  double logDeterminant();

  /** The eigenvalues, largest first and none negative. */
  double[] eigenvalues();
}
