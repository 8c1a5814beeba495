package org.covarion.phase1.internal.estimators;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.phase1.internal.Rows;
import org.osgi.service.component.annotations.Component;

/**
 * The grand mean of all rows, with the covariance pooled within subgroups, each weighted by its n −
 * 1. For individuals it is the sample covariance of all rows.
 *
 * <p>Source: Ebadi, Chenouri, Lin and Steiner (2021), equation 1.
 */
@Component(service = Estimator.class)
public final class ClassicalEstimator implements Estimator {
  @Override
  public Description description() {
    return new Description(
        "classical",
        "estimator",
        "Classical estimates",
        "The grand mean, and the covariance pooled within subgroups or taken over all individuals.",
        Provenance.PUBLISHED,
        "Ebadi et al. (2021), equation 1");
  }

  @Override
  public Baseline fit(List<String> variables, List<Subgroup> samples, Settings settings) {
    ReferenceData data = new ReferenceData(variables, samples).require(variables.size());
    return data.baseline(Rows.mean(data.rows()), data.covariance(), data.freedom(), settings);
  }

  @Override
  public boolean isClassical() {
    return true;
  }
}
