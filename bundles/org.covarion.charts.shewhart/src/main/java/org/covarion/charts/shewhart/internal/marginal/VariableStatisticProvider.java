package org.covarion.charts.shewhart.internal.marginal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.chart.ArlCurve;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * The variable charting statistic. Each sample is judged by one variable, the first to begin with:
 * s is its standard deviation over σ0k. Above a warning limit the next sample keeps that variable;
 * otherwise it moves to the next in turn. In control (n − 1)s² is χ² on n − 1 degrees of freedom
 * whichever variable is read, so the run length is geometric and the correlations play no part. A
 * sample of another size is scored by the s of the planned size that is as far into the tail.
 *
 * <p>Source: Costa and Neto (2017), cited in Ebadi et al., section 3, for two or three variables.
 * This takes any number.
 */
@Component(service = ChartProvider.class)
public final class VariableStatisticProvider implements ChartProvider {
  private static final Parameter<Double> STAY =
      Parameter.real(
          "stay",
          "In-control chance that the next sample keeps the same variable",
          Range.open(0, 1),
          0.2);

  @Override
  public Description description() {
    return new Description(
        "variable-statistic",
        "shewhart",
        "Variable charting statistic",
        "An S chart that reads one variable of each sample. It takes them in turn, and stays with"
            + " one whose spread looks high. Shows what is lost by measuring only one at a time.",
        Provenance.RECONSTRUCTED,
        "Costa and Neto (2017), cited in Ebadi et al., section 3");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STAY);
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE).needing(Sizes.atLeast(2)).sizeFree();
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int n = setup.size();
    Law law = deviationLaw(n);
    double warning = law.upperQuantile(setup.get(STAY));
    return Blueprint.of(
        ChartComponent.upper("s").withCurve(new Geometric(law)),
        memory -> new Rotation(memory, n, warning));
  }

  private static Law deviationLaw(int n) {
    return Laws.root(Margins.varianceLaw(n - 1));
  }

  private record Geometric(Law law) implements ArlCurve {
    @Override
    public String name() {
      return "geometric run length";
    }

    @Override
    public double arl(double limit) {
      return 1 / law.above(limit);
    }

    @Override
    public double limit(double arl) {
      return law.upperQuantile(Math.min(1 / arl, 1));
    }
  }

  private static final class Rotation implements Chart {
    private final Memory.Cell variable;
    private final double warning;
    private final Law planned;
    private final Map<Integer, Law> laws = new HashMap<>();
    private Law latest;

    Rotation(Memory memory, int plannedSize, double warning) {
      this.warning = warning;
      variable = memory.cell("variable", 0);
      planned = law(plannedSize);
      latest = planned;
    }

    @Override
    public void update(Sample sample, Readings out) {
      int k = (int) variable.get();
      double s = Math.sqrt(Margins.variance(sample, k));
      latest = law(sample.size());
      double score = convert(s, latest, planned);
      if (score <= warning) {
        variable.set((k + 1) % sample.dimension());
      }
      out.put(0, s, score);
    }

    @Override
    public double limit(int component, double threshold) {
      return convert(threshold, planned, latest);
    }

    private Law law(int size) {
      return laws.computeIfAbsent(size, VariableStatisticProvider::deviationLaw);
    }

    private static double convert(double s, Law from, Law to) {
      return from.equals(to) ? s : Laws.equivalent(s, from, to);
    }
  }
}
