package org.covarion.phase1.internal.tests;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Sizes;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.PhaseOneTest;
import org.covarion.math.statistic.LikelihoodRatio;
import org.osgi.service.component.annotations.Component;

/**
 * Alt's likelihood ratio of each subgroup's covariance against the fitted one, which includes it.
 * With A the whitened scatter, W = tr A − n·ln det A + np·ln n − np. A singular subgroup has an
 * infinite W. A subgroup takes O(np² + p³).
 *
 * <p>Source: Chowdhury (2025), section 3.2, whose equation 19 has the ratio of determinants upside
 * down. The χ² limit given there is far too low for small n, so the limits are simulated.
 */
@Component(service = PhaseOneTest.class)
public final class LrtTest extends AbstractTest {
  /** Declares the test. */
  public LrtTest() {
    super(
        new Description(
            "lrt",
            "phase1",
            "Phase I likelihood ratio",
            "Finds subgroups whose variances or correlations differ in any way from those of all"
                + " the subgroups pooled.",
            Provenance.DEFINED,
            "Alt (1985), as in Chowdhury (2025), section 3.2"),
        ChartComponent.upper("W"),
        Sizes.ABOVE_DIMENSION,
        Reference.LIMITS);
  }

  @Override
  public double[] scores(List<Subgroup> samples, Baseline fit, Settings settings) {
    int p = fit.dimension();
    return Scores.each(samples, fit, s -> new LikelihoodRatio(p, s.size()).of(s.scatter()));
  }

  @Override
  public boolean permutes(Settings settings) {
    return Reference.permutes(settings);
  }
}
