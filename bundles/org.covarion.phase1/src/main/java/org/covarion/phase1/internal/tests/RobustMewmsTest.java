package org.covarion.phase1.internal.tests;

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
import org.osgi.service.component.annotations.Component;

/**
 * MEWMS or MEWMV over individuals u that are whitened by a robust fit, so that a bad stretch cannot
 * hide by inflating the covariance. From y = 0, y = ωu + (1 − ω)y, and the statistic becomes λ|u −
 * y|² + (1 − λ) times itself. MEWMS has ω = 0. A row takes O(p²).
 *
 * <p>Source: Variyath and Vattathoor (2014), from the description in Ebadi et al. (2021), section
 * 6.3. The statistic starts at its in-control mean 2p(1 − ω)²/(2 − ω), and not at the first square,
 * whose long tail would otherwise set the limit for all. The limits are thus constant, and each
 * gives half of the false alarms.
 */
@Component(service = PhaseOneTest.class)
public final class RobustMewmsTest extends AbstractTest {
  private enum Fit {
    MCD,
    MVE
  }

  private static final Parameter<Double> LAMBDA =
      Parameter.real("lambda", "Weight of the newest row", Range.openClosed(0, 1), 0.1);
  private static final Parameter<Double> OMEGA =
      Parameter.real(
          "omega",
          "Its weight in a mean that follows the process: 0 for MEWMS, above 0 for MEWMV",
          new Range(0, true, 1, false),
          0);
  private static final Parameter<Fit> ESTIMATOR =
      Parameter.choice("estimator", "The robust fit that whitens the rows", Fit.MCD);

  /** Declares the test. */
  public RobustMewmsTest() {
    super(
        new Description(
            "robust-mewms",
            "phase1",
            "Phase I robust MEWMS",
            "Finds stretches of individuals whose spread is unusually large or small, against a"
                + " robust fit that they cannot distort. Signals lag a change, and outlast it.",
            Provenance.RECONSTRUCTED,
            "Variyath and Vattathoor (2014), as described in Ebadi et al. (2021), section 6.3"),
        ChartComponent.twoSided("trace"),
        Sizes.INDIVIDUALS,
        LAMBDA,
        OMEGA,
        ESTIMATOR);
  }

  @Override
  public double[] scores(List<Subgroup> samples, Baseline fit, Settings settings) {
    double lambda = settings.get(LAMBDA);
    double omega = settings.get(OMEGA);
    double[] tracked = new double[fit.dimension()];
    double[] scores = Scores.each(samples, fit, s -> squaredDeviation(s.mean(), tracked, omega));
    double trace = 2 * fit.dimension() * (1 - omega) * (1 - omega) / (2 - omega);
    for (int i = 0; i < scores.length; i++) {
      trace = lambda * scores[i] + (1 - lambda) * trace;
      scores[i] = trace;
    }
    return scores;
  }

  @Override
  public Optional<Spec> estimator(Settings settings) {
    return Optional.of(Spec.parse(ESTIMATOR.domain().format(settings.get(ESTIMATOR))));
  }

  /** Moves y towards u, and returns |u − y|². */
  private static double squaredDeviation(double[] u, double[] y, double omega) {
    double sum = 0;
    for (int k = 0; k < u.length; k++) {
      y[k] += omega * (u[k] - y[k]);
      sum += (u[k] - y[k]) * (u[k] - y[k]);
    }
    return sum;
  }
}
