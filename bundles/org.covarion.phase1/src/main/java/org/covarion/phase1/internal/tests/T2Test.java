package org.covarion.phase1.internal.tests;

import java.util.List;
import java.util.Optional;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Sizes;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * Hotelling's T² of each Phase I sample against a fit that includes it. With N rows in all and a
 * classical fit, an individual's T² is (N − 1)²/N times a beta variable on p and N − p − 1 degrees
 * of freedom. That of a subgroup of n, against a pooled covariance on ν degrees of freedom, is (1 −
 * n/N)·pν/(ν − p + 1) times F on p and ν − p + 1.
 *
 * <p>A robust fit gives no weight to a sample near the limit, so in a long Phase I that sample is
 * like a new one, whose T² has Hotelling's law on the degrees of freedom of the fit.
 *
 * <p>Source: Chowdhury (2025), sections 2.4 and 4.1.
 */
@Component(service = PhaseOneTest.class)
public final class T2Test extends AbstractTest {
  /** Declares the test. */
  public T2Test() {
    super(
        new Description(
            "t2",
            "phase1",
            "Phase I T²",
            "Finds samples whose mean lies far from that of all the samples.",
            Provenance.PUBLISHED,
            "Chowdhury (2025), sections 2.4 and 4.1"),
        ChartComponent.upper("T2"),
        Sizes.ANY);
  }

  @Override
  public double[] scores(List<Subgroup> samples, Baseline fit, Settings settings) {
    return Scores.each(samples, fit, s -> s.size() * Vectors.squaredLength(s.mean()));
  }

  @Override
  public Optional<Law> law(Baseline fit, int n) {
    Estimation how = fit.estimation().orElseThrow();
    int p = fit.dimension();
    double rows = (double) how.rows();
    if (how.rows() > how.samples()) {
      return Optional.of(Laws.hotelling(p, how.degreesOfFreedom(), 1 - n / rows));
    }
    // With p + 1 rows, all have the same T².
    return rows <= p + 1
        ? Optional.empty()
        : Optional.of(Laws.scaled(Laws.beta(p, rows - p - 1), (rows - 1) * (rows - 1) / rows));
  }

  @Override
  public Optional<Law> largeSampleLaw(Baseline fit, int n) {
    Estimation how = fit.estimation().orElseThrow();
    return how.degreesOfFreedom() < fit.dimension()
        ? Optional.empty()
        : Optional.of(Laws.hotelling(fit.dimension(), how.degreesOfFreedom()));
  }
}
