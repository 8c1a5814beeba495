package org.covarion.phase1.internal.estimators;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.Estimator;
import org.covarion.math.linear.Eigenvalues;
import org.covarion.math.statistic.AdaptiveThreshold;
import org.osgi.service.component.annotations.Component;

/**
 * The classical means and variances, with each correlation passed through an {@link
 * AdaptiveThreshold}. It suits many variables of which few are related, and costs O(Np² + p³).
 *
 * <p>Source: Cai and Liu (2011). Their estimate need not be positive definite. Here it is blended
 * with the identity, if need be, until its least eigenvalue reaches that of the {@link
 * ShrinkageEstimator} or 1/√N, whichever is less. That repair fades as rows are added.
 */
@Component(service = Estimator.class)
public final class ThresholdedEstimator implements Estimator {
  private static final Parameter<Double> DELTA =
      Parameter.real(
          "delta",
          "Height of the threshold; a higher one sets more correlations to zero",
          Range.atLeast(0),
          AdaptiveThreshold.USUAL_DELTA);
  private static final Parameter<Double> ETA =
      Parameter.real(
          "eta",
          "How sharply the threshold cuts; at 1 it weakens strong correlations too",
          Range.atLeast(1),
          AdaptiveThreshold.USUAL_ETA);

  @Override
  public Description description() {
    return new Description(
        "thresholded",
        "estimator",
        "Adaptive thresholding",
        "Sets to zero the correlations that could be chance. It suits many variables of which few"
            + " are related.",
        Provenance.DEFINED,
        "Cai and Liu (2011)");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DELTA, ETA);
  }

  @Override
  public Baseline fit(List<String> variables, List<Subgroup> samples, Settings settings) {
    int p = variables.size();
    SampleCorrelation sample = new SampleCorrelation(variables, samples);
    int n = sample.scores().length;
    double[] sparse = new double[p * p];
    new AdaptiveThreshold(p, settings.get(DELTA), settings.get(ETA))
        .apply(sample.scores(), n, new double[p * p], sparse);
    double least = leastEigenvalue(sample.blend(sparse, 0), p);
    double floor =
        Math.min(
            1 / Math.sqrt(n),
            leastEigenvalue(sample.blend(sample.matrix(), sample.intensity()), p));
    double repair = least < floor ? (floor - least) / (1 - least) : 0;
    return sample.baseline(sample.blend(sparse, repair), settings);
  }

  private static double leastEigenvalue(double[] matrix, int p) {
    double[] values = new double[p];
    new Eigenvalues(p).of(matrix, values);
    return values[p - 1];
  }
}
