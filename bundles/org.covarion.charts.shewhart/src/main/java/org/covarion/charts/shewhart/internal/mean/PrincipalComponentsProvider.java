package org.covarion.charts.shewhart.internal.mean;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.covarion.api.Description;
import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Bounds;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Correlations;
import org.osgi.service.component.annotations.Component;

/**
 * Charts on the principal components of the in-control correlation matrix, with eigenvalues l and
 * vectors e. Score i is √n·e_i′z̄/√l_i. T² is the sum of the squared scores that are retained, and
 * SPE is Σl_i·score² over the rest: the squared distance of √n·z̄ from the retained components.
 * Each vector's first entry that is not zero is positive.
 *
 * <p>Source: Jackson (1980), as described by Chowdhury (2025), section 2.4.
 */
@Component(service = ChartProvider.class)
public final class PrincipalComponentsProvider extends AbstractChartProvider {
  private static final double EXPLAINED = 0.9;

  private static final Parameter<Integer> RETAINED =
      Parameter.derived(
          "components",
          "How many components are retained",
          new Domain.Whole(Bounds.DIMENSION),
          "enough for 90% of the variance, but not all of several");
  private static final Parameter<Form> FORM =
      Parameter.choice("form", "Plot T² and SPE, or each retained score", Form.SUMMARY);

  private enum Form {
    SUMMARY,
    SCORES
  }

  /** Declares the chart. */
  public PrincipalComponentsProvider() {
    super(
        new Description(
            "principal-components",
            "shewhart",
            "Principal components",
            "T² within the few directions in which the process usually varies, and the squared"
                + " distance from them (SPE); or a chart of each of those scores.",
            Provenance.RECONSTRUCTED,
            "Jackson (1980), as described by Chowdhury (2025), section 2.4"),
        Traits.detecting(Change.MEAN).memoryless().reading(Input.MEAN),
        RETAINED,
        FORM);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    EigenDecomposition spectrum =
        new EigenDecomposition(MatrixUtils.createRealMatrix(Correlations.of(setup.baseline())));
    double[] variances = spectrum.getRealEigenvalues();
    int retained = setup.get(RETAINED, enough(variances));
    if (retained > p) {
      throw setup.error("components is " + retained, "choose at most p, which is " + p);
    }
    double[][] weights = new double[p][];
    Arrays.setAll(weights, i -> weights(spectrum.getEigenvector(i), variances[i]));
    if (setup.get(FORM) == Form.SCORES) {
      return Combinations.blueprint(
          IntStream.rangeClosed(1, retained).mapToObj(i -> "score " + i).toList(),
          Arrays.copyOf(weights, retained));
    }
    List<ChartComponent> both =
        List.of(
            ChartComponent.upper("T2").withLaw(Laws.chiSquared(retained)),
            ChartComponent.upper("SPE"));
    return Blueprint.of(
        both.subList(0, retained < p ? 2 : 1),
        memory ->
            (sample, out) -> {
              double inside = 0;
              double outside = 0;
              for (int i = 0; i < p; i++) {
                double score = Combinations.score(weights[i], sample);
                inside += i < retained ? score * score : 0;
                outside += i < retained ? 0 : variances[i] * score * score;
              }
              out.put(0, inside);
              if (retained < p) {
                out.put(1, outside);
              }
            });
  }

  private static int enough(double[] variances) {
    int count = 1;
    for (double sum = variances[0];
        count < variances.length - 1 && sum < EXPLAINED * variances.length;
        count++) {
      sum += variances[count];
    }
    return count;
  }

  private static double[] weights(RealVector vector, double variance) {
    double first =
        Arrays.stream(vector.toArray())
            .filter(entry -> Math.abs(entry) > 1e-6)
            .findFirst()
            .orElseThrow();
    return vector.mapDivide(Math.copySign(Math.sqrt(variance), first)).toArray();
  }
}
