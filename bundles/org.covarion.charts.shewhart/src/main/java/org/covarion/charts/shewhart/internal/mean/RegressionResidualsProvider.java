package org.covarion.charts.shewhart.internal.mean;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.math.statistic.RegressionAdjustment;
import org.osgi.service.component.annotations.Component;

/**
 * Charts of regression residuals, each in its own standard errors. With no inputs named, each
 * variable is regressed on all the others, which gives Hawkins' √n·diag(Σ0⁻¹)^(−1/2) Σ0⁻¹(x̄ − μ0).
 * In a cascade, each variable that is not an input is regressed on the inputs alone, and the inputs
 * are not charted. The residuals are standard normal but correlated, so the limits depend on Σ0. A
 * step costs O(p²).
 *
 * <p>Source: Hawkins (1991, 1993), as in Chowdhury (2025), section 2.6, and Yeh et al. (2006),
 * section 7.
 */
@Component(service = ChartProvider.class)
public final class RegressionResidualsProvider implements ChartProvider {
  private static final Parameter<List<String>> INPUTS =
      Parameter.variables(
          "inputs",
          "Upstream variables of a cascade, on which the rest are regressed",
          "none: each variable is regressed on all the others");

  @Override
  public Description description() {
    return new Description(
        "regression-residuals",
        "shewhart",
        "Regression residuals",
        "A chart for each variable of what the others do not explain. Quick to see one variable"
            + " move on its own. Name the inputs of a cascade to chart the outputs, cleared of"
            + " their effect.",
        Provenance.DEFINED,
        "Hawkins (1991), as in Chowdhury (2025), section 2.6");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(INPUTS);
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.MEAN).memoryless().reading(Input.MEAN);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    Baseline baseline = setup.baseline();
    List<String> inputs = setup.get(INPUTS, List.of());
    return inputs.isEmpty()
        ? NormalScores.of(baseline.variables(), new RegressionAdjustment(baseline)::adjust)
        : cascade(baseline, inputs, outputs(setup, inputs));
  }

  private static List<String> outputs(Setup setup, List<String> inputs) {
    List<String> variables = setup.baseline().variables();
    for (String input : inputs) {
      if (!variables.contains(input)) {
        throw setup.error(
            "the input '" + input + "' is not a variable",
            "choose among " + String.join(", ", variables));
      }
      if (Collections.frequency(inputs, input) > 1) {
        throw setup.error("the input '" + input + "' is named twice", "name it once");
      }
    }
    if (inputs.size() == variables.size()) {
      throw setup.error("every variable is an input", "leave at least one out, as an output");
    }
    return variables.stream().filter(name -> !inputs.contains(name)).toList();
  }

  /** Among the whitened variables, a residual is an output less its projection on the inputs. */
  private static Blueprint cascade(Baseline baseline, List<String> inputs, List<String> outputs) {
    List<String> variables = baseline.variables();
    RealMatrix loadings = Loadings.of(baseline);
    RealMatrix upstream =
        loadings
            .getSubMatrix(
                inputs.stream().mapToInt(variables::indexOf).toArray(),
                IntStream.range(0, variables.size()).toArray())
            .transpose();
    DecompositionSolver regression = new QRDecomposition(upstream).getSolver();
    double[][] directions =
        outputs.stream()
            .map(name -> loadings.getRowVector(variables.indexOf(name)))
            .map(output -> output.subtract(upstream.operate(regression.solve(output))))
            .map(residual -> residual.unitVector().toArray())
            .toArray(double[][]::new);
    return NormalScores.along(outputs, directions);
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Statistic(
            "Chowdhury (2025), section 2.4: the root of d1 = 27.14",
            "regression-residuals",
            WorkedExample.BASELINE,
            WorkedExample.samples(),
            Math.sqrt(27.14),
            0.0005));
  }
}
