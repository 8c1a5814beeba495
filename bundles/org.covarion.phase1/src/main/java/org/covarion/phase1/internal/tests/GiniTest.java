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
import org.covarion.math.linear.Whitening;
import org.covarion.math.statistic.GiniMatrix;
import org.osgi.service.component.annotations.Component;

/**
 * The determinant of each subgroup's {@link GiniMatrix}. The score is the p-th root of |det G|/det
 * Σ, for the fitted Σ. What is plotted is |det G| in the data's units, or the ratio if those are
 * beyond a double.
 *
 * <p>Its law depends on the correlations, and so do its limits. In a small subgroup two variables
 * often rank the rows alike, which makes det G zero. There is then no lower limit, and the upper
 * one takes all the risk.
 *
 * <p>Source: Saghir et al. (2016, 2017), as in Ebadi et al. (2021), equation 26 and section 6.3.
 * They have p = 2 and a table for each of several laws; here p is free, and permutation serves for
 * data that are not normal.
 */
@Component(service = PhaseOneTest.class)
public final class GiniTest extends AbstractTest {
  /** Declares the test. */
  public GiniTest() {
    super(
        new Description(
            "gini",
            "phase1",
            "Phase I Gini determinant",
            "Finds subgroups of unusual spread by Gini's mean differences, which one wild value"
                + " sways less than it does det S.",
            Provenance.DEFINED,
            "Saghir et al. (2016), as in Ebadi et al. (2021), equation 26 and section 6.3"),
        ChartComponent.twoSided("det G"),
        Sizes.ABOVE_DIMENSION,
        Reference.LIMITS);
  }

  @Override
  public double[] scores(List<Subgroup> samples, Baseline fit, Settings settings) {
    int p = fit.dimension();
    double unit = Math.exp(new Whitening(fit).logDeterminant() / p);
    GiniMatrix gini = new GiniMatrix(p);
    double[] scores = new double[samples.size()];
    for (int i = 0; i < scores.length; i++) {
      gini.load(samples.get(i).rows(), samples.get(i).size());
      scores[i] = gini.determinantRoot() / unit;
    }
    return scores;
  }

  @Override
  public boolean permutes(Settings settings) {
    return Reference.permutes(settings);
  }

  @Override
  public DoubleUnaryOperator plotting(Baseline fit) {
    double unit = Math.exp(Scores.logUnit(fit));
    return score -> unit * Math.pow(Math.max(0, score), fit.dimension());
  }
}
