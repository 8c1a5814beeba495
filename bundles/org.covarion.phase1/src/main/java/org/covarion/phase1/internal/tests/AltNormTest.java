package org.covarion.phase1.internal.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.Spec;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Sizes;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.math.linear.Vectors;
import org.covarion.math.linear.Whitening;
import org.covarion.math.statistic.AdaptiveThreshold;
import org.osgi.service.component.annotations.Component;

/**
 * The squared norm of each subgroup's departure from the thresholded covariance of all of them,
 * once {@link AdaptiveThreshold} has removed the entries that are noise. With z the standardised
 * rows and R the fitted correlations, the departure is (1/n)Σzz′ − R. Nothing is inverted, so p may
 * exceed n. A subgroup takes O(np²).
 *
 * <p>Source: Abdella et al. (2020), from the description in Ebadi et al. (2021), section 6.3, which
 * does not name the norm. The variables are standardised here, so that units do not matter. Normal
 * data sets are simulated with the sample correlations, as the thresholded ones would give too many
 * false alarms.
 */
@Component(service = PhaseOneTest.class)
public final class AltNormTest extends AbstractTest {
  private static final Parameter<Double> DELTA =
      Parameter.real(
          "delta",
          "The threshold, in standard errors times the root of ln p",
          Range.atLeast(0),
          AdaptiveThreshold.USUAL_DELTA);
  private static final Parameter<Double> ETA =
      Parameter.real(
          "eta",
          "How soon an entry above the threshold keeps its full size",
          Range.atLeast(1),
          AdaptiveThreshold.USUAL_ETA);

  /** Declares the test. */
  public AltNormTest() {
    super(
        new Description(
            "alt-norm",
            "phase1",
            "Phase I ALT-norm",
            "Finds subgroups in which a few variances or correlations among many differ from the"
                + " rest. It suits a process whose variables are mostly uncorrelated.",
            Provenance.RECONSTRUCTED,
            "Abdella et al. (2020), as described in Ebadi et al. (2021), section 6.3"),
        ChartComponent.upper("squared norm"),
        Sizes.atLeast(3),
        DELTA,
        ETA,
        Reference.LIMITS);
  }

  @Override
  public double[] scores(List<Subgroup> samples, Baseline fit, Settings settings) {
    int p = fit.dimension();
    double[] target = new double[p * p];
    Arrays.setAll(target, at -> fit.correlation(at / p, at % p));
    double[] departure = new double[p * p];
    Whitening whitening = new Whitening(fit);
    AdaptiveThreshold threshold = new AdaptiveThreshold(p, settings.get(DELTA), settings.get(ETA));
    double[] scores = new double[samples.size()];
    for (int i = 0; i < scores.length; i++) {
      double[][] raw = samples.get(i).rows();
      double[][] rows = new double[raw.length][p];
      for (int j = 0; j < raw.length; j++) {
        whitening.standardize(raw[j], rows[j]);
      }
      threshold.apply(rows, rows.length, target, departure);
      scores[i] = Vectors.squaredLength(departure);
    }
    return scores;
  }

  @Override
  public Optional<Spec> estimator(Settings settings) {
    return Optional.of(Spec.parse("thresholded"));
  }

  @Override
  public boolean permutes(Settings settings) {
    return Reference.permutes(settings);
  }
}
