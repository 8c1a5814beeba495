package org.covarion.charts.shewhart.internal.mean;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Whitening;

/** The standardised variables as directions among the whitened ones. */
final class Loadings {
  private Loadings() {}

  /** Returns C with z = Cu. Its rows have unit length, and CC′ is the correlation matrix. */
  static RealMatrix of(Baseline baseline) {
    Whitening whitening = new Whitening(baseline);
    int p = baseline.dimension();
    RealMatrix factor = MatrixUtils.createRealIdentityMatrix(p);
    for (int k = 0; k < p; k++) {
      double[] column = factor.getColumn(k);
      whitening.correlate(column, column);
      factor.setColumn(k, column);
    }
    return factor;
  }
}
