package org.covarion.api.chart;

import org.osgi.annotation.versioning.ProviderType;

/**
 * One subgroup of n rows, in the forms that charts need. Each form is computed on demand, once for
 * all charts.
 *
 * <p>A row x is <em>standardised</em> to z, with z_k = (x_k − μ0_k)/σ0_k, and <em>whitened</em> to
 * u = L⁻¹(x − μ0), where L is the lower Cholesky factor of Σ0. In control, u is N(0, I).
 *
 * <p>The arrays are lent for the length of one update: read them, and neither change nor keep them.
 */
@ProviderType
public interface Sample {
  /** The number of rows, n. */
  int size();

  /** The number of variables, p. */
  int dimension();

  /** Row j as it was measured, x. */
  double[] raw(int row);

  /** Row j standardised, z. */
  double[] standardized(int row);

  /** Row j whitened, u. */
  double[] whitened(int row);

  /** The mean ū of the whitened rows. */
  double[] mean();

  /** The mean z̄ of the standardised rows. */
  double[] standardizedMean();

  /** Σ(u − ū)(u − ū)′, on n − 1 degrees of freedom. */
  Scatter scatter();

  /** Σuu′, the scatter about the in-control mean, on n degrees of freedom. */
  Scatter scatterAboutTarget();

  /** Σ(z − z̄)(z − z̄)′, on n − 1 degrees of freedom. */
  Scatter standardizedScatter();
}
