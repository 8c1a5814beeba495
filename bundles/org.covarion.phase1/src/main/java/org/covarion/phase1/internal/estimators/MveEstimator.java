package org.covarion.phase1.internal.estimators;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.phase1.Estimator;
import org.osgi.service.component.annotations.Component;

/**
 * The reweighted minimum volume ellipsoid: it starts from the smallest ellipsoid found that covers
 * h rows. A step of the search costs O(Np²).
 *
 * <p>Source: Rousseeuw and van Zomeren (1990), as used by Variyath and Vattathoor (2014). They try
 * ellipsoids through p + 1 random rows, which are hardly ever small once p exceeds a few. Here each
 * is first refitted to the h rows nearest to it, as Maronna, Martin and Yohai (2006, section 6.7)
 * advise. The winner is then a covariance of h rows, and is scaled as one, not by its median
 * distance.
 */
@Component(service = Estimator.class)
public final class MveEstimator extends SubsetEstimator {
  /** Makes the estimator. */
  public MveEstimator() {
    super(SubsetSearch.Criterion.VOLUME);
  }

  @Override
  public Description description() {
    return new Description(
        "mve",
        "estimator",
        "Minimum volume ellipsoid",
        "Fits the rows in and near the smallest ellipsoid that holds half of them. It resists"
            + " outliers as mcd does.",
        Provenance.RECONSTRUCTED,
        "Rousseeuw and van Zomeren (1990); Variyath and Vattathoor (2014)");
  }
}
