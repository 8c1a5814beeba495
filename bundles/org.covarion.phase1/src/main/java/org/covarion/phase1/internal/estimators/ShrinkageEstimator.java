package org.covarion.phase1.internal.estimators;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.osgi.service.component.annotations.Component;

/**
 * The classical means and variances, with the correlation matrix (1 − λ)R + λI. The weight λ
 * estimates the one of least mean squared error, and falls to 0 as rows are added. The result is
 * regular even with collinear columns, or more variables than rows. It costs O(Np²).
 *
 * <p>Source: Ledoit and Wolf (2004), doi:10.1016/S0047-259X(03)00096-4. They shrink the covariance,
 * which depends on units. Here the columns are scaled first, and the diagonal, which then has no
 * error, plays no part in λ (Schäfer and Strimmer 2005).
 */
@Component(service = Estimator.class)
public final class ShrinkageEstimator implements Estimator {
  @Override
  public Description description() {
    return new Description(
        "shrinkage",
        "estimator",
        "Ledoit-Wolf shrinkage",
        "Weakens all correlations by as much as they are uncertain. It works with collinear"
            + " columns, and with more variables than rows.",
        Provenance.RECONSTRUCTED,
        "Ledoit and Wolf (2004), on the correlation scale");
  }

  @Override
  public Baseline fit(List<String> variables, List<Subgroup> samples, Settings settings) {
    SampleCorrelation sample = new SampleCorrelation(variables, samples);
    return sample.baseline(sample.blend(sample.matrix(), sample.intensity()), settings);
  }
}
