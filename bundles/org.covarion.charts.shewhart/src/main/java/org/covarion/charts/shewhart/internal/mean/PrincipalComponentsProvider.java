package org.covarion.charts.shewhart.internal.mean;

import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Limits;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * Charts of the principal components of the correlation matrix, whose eigenvalues are λ and
 * eigenvectors v. The scores t_k = √n·v_k′z̄/√λ_k are independent and standard normal. T² = Σt_k²
 * over the r retained components is χ² on r degrees of freedom, and the squared prediction error is
 * SPE = Σλ_k·t_k² over the rest. A step costs O(p²).
 *
 * <p>The correlation matrix is used, so that units do not matter. Where eigenvalues are equal, the
 * axes among them are an arbitrary choice. The textbook limits are χ² for T², and Jackson and
 * Mudholkar's approximation for SPE, each at α/2.
 *
 * <p>Source: Jackson (1980), described in Chowdhury (2025), section 2.4.
 */
@Component(service = ChartProvider.class)
public final class PrincipalComponentsProvider implements ChartProvider {
  private static final double EXPLAINED = 0.9;

  private static final Parameter<Integer> COMPONENTS =
      Parameter.derived(
          "components",
          "How many components to retain",
          new Domain.Whole(Range.atLeast(1)),
          "the fewest that explain 90% of the variance, leaving at least one for SPE");

  private static final Parameter<Plot> PLOT =
      Parameter.choice("plot", "Plot T² and SPE, or the score of each component", Plot.T2_SPE);

  private enum Plot {
    T2_SPE,
    SCORES
  }

  @Override
  public Description description() {
    return new Description(
        "principal-components",
        "shewhart",
        "Principal components",
        "T² on the leading principal components shows a move along the usual patterns of"
            + " variation, and the squared prediction error (SPE) a move away from them. Suits"
            + " many correlated variables.",
        Provenance.RECONSTRUCTED,
        "Jackson (1980), as described in Chowdhury (2025), section 2.4");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(COMPONENTS, PLOT);
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.MEAN)
        .needingVariables(settings.get(PLOT) == Plot.SCORES ? 1 : 2)
        .memoryless()
        .reading(Input.MEAN);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    boolean scores = setup.get(PLOT) == Plot.SCORES;
    int p = setup.dimension();
    int most = scores ? p : p - 1;
    PrincipalAxes axes = new PrincipalAxes(setup.baseline());
    int retained = setup.get(COMPONENTS, Math.min(axes.explaining(EXPLAINED), most));
    if (retained > most) {
      throw setup.error(
          "components is " + retained + ", with " + p + " variables",
          "choose at most " + most + (scores ? "" : ", which leaves one for SPE"));
    }
    return scores ? scores(axes, retained) : distances(axes, retained);
  }

  private static Blueprint scores(PrincipalAxes axes, int retained) {
    return NormalScores.of(
        IntStream.rangeClosed(1, retained).mapToObj(k -> "PC" + k).toList(),
        (u, scores) -> {
          for (int k = 0; k < retained; k++) {
            scores[k] = axes.score(u, k);
          }
        });
  }

  private static Blueprint distances(PrincipalAxes axes, int retained) {
    Law law = Laws.chiSquared(retained);
    return Blueprint.of(
            List.of(ChartComponent.upper("T2").withLaw(law), ChartComponent.upper("SPE")),
            memory -> (sample, out) -> putDistances(axes, retained, sample, out))
        .withTextbook(
            "chi-squared and Jackson-Mudholkar",
            alpha ->
                List.of(
                    Limits.upper(law.upperQuantile(alpha / 2)),
                    Limits.upper(axes.approximateSpeLimit(retained, alpha / 2))));
  }

  private static void putDistances(PrincipalAxes axes, int retained, Sample sample, Readings out) {
    double[] mean = sample.mean();
    double t2 = 0;
    double spe = 0;
    for (int k = 0; k < mean.length; k++) {
      double score = axes.score(mean, k);
      if (k < retained) {
        t2 += score * score;
      } else {
        spe += axes.variance(k) * score * score;
      }
    }
    out.put(0, sample.size() * t2);
    out.put(1, sample.size() * spe);
  }
}
