package org.covarion.phase1.internal.tests;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Sizes;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.api.phase1.PhaseOneTest;
import org.osgi.service.component.annotations.Component;

/**
 * The determinant of each subgroup's covariance S. The score is ln(det S/det Σ), for the fitted Σ.
 * What is plotted is det S in the data's units, or the ratio if those are beyond a double. A
 * singular subgroup signals low. A subgroup takes O(np² + p³).
 *
 * <p>Source: Saghir et al. (2016), as in Ebadi et al. (2021), section 6.3. They tabulate constants
 * for p = 2 and equal subgroups; here the limits are simulated for any shape.
 */
@Component(service = PhaseOneTest.class)
public final class GeneralizedVarianceTest extends AbstractTest {
  /** Declares the test. */
  public GeneralizedVarianceTest() {
    super(
        new Description(
            "generalized-variance",
            "phase1",
            "Phase I generalized variance",
            "Finds subgroups whose overall spread, det S, is unusually large or small.",
            Provenance.DEFINED,
            "Saghir et al. (2016), as in Ebadi et al. (2021), section 6.3"),
        ChartComponent.twoSided("det S"),
        Sizes.ABOVE_DIMENSION,
        Reference.LIMITS);
  }

  @Override
  public double[] scores(List<Subgroup> samples, Baseline fit, Settings settings) {
    int p = fit.dimension();
    return Scores.each(
        samples, fit, s -> s.scatter().logDeterminant() - p * Math.log(s.size() - 1));
  }

  @Override
  public boolean permutes(Settings settings) {
    return Reference.permutes(settings);
  }

  @Override
  public DoubleUnaryOperator plotting(Baseline fit) {
    double logUnit = Scores.logUnit(fit);
    return score -> Math.exp(score + logUnit);
  }
}
