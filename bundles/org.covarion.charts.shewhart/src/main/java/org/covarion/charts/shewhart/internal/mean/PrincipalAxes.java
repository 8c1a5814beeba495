package org.covarion.charts.shewhart.internal.mean;

import java.util.Arrays;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.covarion.api.model.Baseline;
import org.covarion.math.law.Laws;

/**
 * The principal components of a baseline's correlation matrix, largest first. They come from the
 * singular values of its Cholesky factor, C = V·diag(√λ)·W′, which keeps the small ones accurate.
 * The score v′z/√λ is then w′u. Immutable.
 */
final class PrincipalAxes {
  /** A loading this small may owe its sign to rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  /**
   * The least power in Jackson and Mudholkar's formula, which fails where theirs is not positive.
   */
  private static final double LEAST_POWER = 0.001;

  private final double[] variances;
  private final double[][] directions;

  /** Finds them in O(p³), each with the sign that makes its first loading positive. */
  PrincipalAxes(Baseline baseline) {
    SingularValueDecomposition svd = new SingularValueDecomposition(Loadings.of(baseline));
    variances = Arrays.stream(svd.getSingularValues()).map(s -> s * s).toArray();
    directions = new double[variances.length][];
    for (int k = 0; k < directions.length; k++) {
      double first =
          Arrays.stream(svd.getU().getColumn(k))
              .filter(loading -> Math.abs(loading) > NEGLIGIBLE)
              .findFirst()
              .orElseThrow();
      directions[k] = svd.getV().getColumnVector(k).mapMultiply(Math.signum(first)).toArray();
    }
  }

  /** Returns the fewest components that explain this fraction of the total variance, p. */
  int explaining(double fraction) {
    double unexplained = fraction * variances.length;
    int count = 0;
    while (unexplained > NEGLIGIBLE) {
      unexplained -= variances[count++];
    }
    return count;
  }

  /** Returns the eigenvalue λ of component k. */
  double variance(int k) {
    return variances[k];
  }

  /** Returns the score of a whitened row on component k, in its standard deviations. */
  double score(double[] whitened, int k) {
    return NormalScores.project(whitened, directions[k]);
  }

  /** Returns the limit of Jackson and Mudholkar (1979) for the SPE beyond so many components. */
  double approximateSpeLimit(int retained, double alpha) {
    double theta1 = residualMoment(retained, 1);
    double spread = residualMoment(retained, 2) / (theta1 * theta1);
    double skew = residualMoment(retained, 3) / (theta1 * theta1 * theta1);
    double h = Math.max(1 - 2 * skew / (3 * spread * spread), LEAST_POWER);
    double z = Laws.NORMAL.upperQuantile(alpha);
    return theta1 * Math.pow(1 + z * h * Math.sqrt(2 * spread) + spread * h * (h - 1), 1 / h);
  }

  private double residualMoment(int retained, int power) {
    return Arrays.stream(variances).skip(retained).map(lambda -> Math.pow(lambda, power)).sum();
  }
}
