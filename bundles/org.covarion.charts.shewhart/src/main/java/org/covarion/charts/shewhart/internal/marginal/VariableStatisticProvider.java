package org.covarion.charts.shewhart.internal.marginal;

import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.ChanceCurve;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.BySize;
import org.covarion.math.statistic.Marginals;
import org.osgi.service.component.annotations.Component;

/**
 * Each sample is judged by the standard deviation s of one standardised variable, beginning with
 * the first. Above the warning limit the same variable is taken again, and otherwise the next. In
 * control s has one law whichever it is, so the limit is exact. A subgroup of another size gives
 * the s of the planned size that has the same tail probability. The source has two or three
 * variables.
 *
 * <p>Source: Costa and Neto (2017), as described by Ebadi et al. (2021), section 3.
 */
@Component(service = ChartProvider.class)
public final class VariableStatisticProvider extends AbstractChartProvider {
  private static final Parameter<Double> WARNING =
      Parameter.real(
          "warning", "The chance of staying with a variable in control", Range.open(0, 1), 0.2);

  /** Declares the chart. */
  public VariableStatisticProvider() {
    super(
        new Description(
            "variable-statistic",
            "shewhart",
            "One variable at a time",
            "Looks at the standard deviation of one variable in each sample, in turn, and stays"
                + " with a variable while it is suspicious. It shows what measuring less would"
                + " cost; the table must still hold every variable.",
            Provenance.RECONSTRUCTED,
            "Costa and Neto (2017), as described by Ebadi et al. (2021), section 3"),
        Traits.detecting(Change.SPREAD_INCREASE).needing(Sizes.atLeast(2)).sizeFree(),
        WARNING);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    BySize<Law> laws = new BySize<>(n, VariableStatisticProvider::law);
    double warning = laws.get(n).upperQuantile(setup.get(WARNING));
    return Blueprint.of(
        ChartComponent.upper("s").withCurve(new ChanceCurve(laws.get(n), chance -> 1 / chance)),
        memory -> {
          Cell variable = memory.cell("variable", 0);
          return (sample, out) -> {
            double own = Math.sqrt(Marginals.variance(sample, (int) variable.get()));
            double s =
                sample.size() == n
                    ? own
                    : Laws.equivalent(own, laws.get(sample.size()), laws.get(n));
            if (s <= warning) {
              variable.set((variable.get() + 1) % sample.dimension());
            }
            out.put(0, s);
          };
        });
  }

  private static Law law(int n) {
    return Laws.mapped(
        "chi", Laws.chiSquared(n - 1), x -> Math.sqrt(x / (n - 1)), s -> (n - 1) * s * Math.abs(s));
  }
}
