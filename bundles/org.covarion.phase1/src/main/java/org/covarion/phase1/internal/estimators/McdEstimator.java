package org.covarion.phase1.internal.estimators;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.phase1.Estimator;
import org.osgi.service.component.annotations.Component;

/**
 * The reweighted minimum covariance determinant: it starts from the h rows whose covariance has the
 * least determinant. It is affine equivariant but for the search, and resists N − h outliers. A
 * step of the search costs O(Np²).
 *
 * <p>Source: Rousseeuw and Van Driessen (1999), with the consistency factors of robustbase 0.99.
 * Its small-sample factors are fitted curves, where ours are simulated; and our last one makes the
 * covariance unbiased, not its determinant.
 */
@Component(service = Estimator.class)
public final class McdEstimator extends SubsetEstimator {
  /** Makes the estimator. */
  public McdEstimator() {
    super(SubsetSearch.Criterion.DETERMINANT);
  }

  @Override
  public Description description() {
    return new Description(
        "mcd",
        "estimator",
        "Minimum covariance determinant",
        "Fits the tightest half of the rows and all that lie near it, so that even a large cluster"
            + " of outliers cannot hide.",
        Provenance.DEFINED,
        "Rousseeuw and Van Driessen (1999)");
  }
}
