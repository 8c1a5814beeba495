package org.covarion.charts.shewhart.internal.mean;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.math.linear.Correlations;
import org.covarion.math.linear.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * A chart of each variable's standardised residual from its in-control regression on all the
 * others. For a cascade, each variable that is not an input is regressed on the inputs alone, and
 * the inputs are not charted.
 *
 * <p>Source: Hawkins (1991), as in Chowdhury (2025), section 2.6, and Yeh, Lin and McGrath (2006),
 * section 7.
 */
@Component(service = ChartProvider.class)
public final class RegressionResidualsProvider extends AbstractChartProvider {
  private static final Parameter<List<String>> INPUTS =
      Parameter.variables(
          "inputs",
          "The upstream variables of a cascade",
          "none, so that each is regressed on all the others");

  /** Declares the chart. */
  public RegressionResidualsProvider() {
    super(
        new Description(
            "regression-residuals",
            "shewhart",
            "Regression adjustment",
            "Charts what the other variables do not explain of each one. Best when one variable"
                + " shifts alone; with inputs named, it watches only the outputs of a cascade.",
            Provenance.DEFINED,
            "Hawkins (1991), as in Chowdhury (2025), section 2.6"),
        Traits.detecting(Change.MEAN).memoryless().reading(Input.MEAN),
        INPUTS);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    Baseline baseline = setup.baseline();
    List<String> names = baseline.variables();
    List<String> inputs = setup.get(INPUTS, List.of());
    if (inputs.isEmpty()) {
      return Combinations.blueprint(names, Correlations.adjustment(baseline));
    }
    for (String input : inputs) {
      if (!names.contains(input)) {
        throw setup.error(
            "there is no variable '" + input + "'", "choose from " + String.join(", ", names));
      }
    }
    List<String> outputs = names.stream().filter(name -> !inputs.contains(name)).toList();
    if (outputs.isEmpty()) {
      throw setup.error("every variable is an input", "leave at least one to be charted");
    }
    int[] from = inputs.stream().distinct().mapToInt(names::indexOf).toArray();
    RealMatrix correlations = MatrixUtils.createRealMatrix(Correlations.of(baseline));
    RealMatrix inverse = MatrixUtils.inverse(correlations.getSubMatrix(from, from), 0);
    return Combinations.blueprint(
        outputs,
        outputs.stream()
            .map(name -> residual(names.indexOf(name), from, correlations, inverse))
            .toArray(double[][]::new));
  }

  private static double[] residual(
      int output, int[] from, RealMatrix correlations, RealMatrix inverse) {
    double[] link = correlations.getSubMatrix(new int[] {output}, from).getRow(0);
    double[] slopes = inverse.operate(link);
    double deviation = Math.sqrt(1 - Vectors.dot(slopes, link));
    double[] weights = new double[correlations.getRowDimension()];
    weights[output] = 1 / deviation;
    for (int i = 0; i < from.length; i++) {
      weights[from[i]] = -slopes[i] / deviation;
    }
    return weights;
  }
}
