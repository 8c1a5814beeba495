package org.covarion.charts.shewhart.internal.mean;

import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Limits;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Whitening;
import org.osgi.service.component.annotations.Component;

/**
 * A chart of the mean x̄_k of each variable, in its own units. In control x̄_k is normal about μ0k
 * with the standard error σ0k/√n. With a mean from N rows and a variance on ν degrees of freedom,
 * its error over s_k·√(1/n + 1/N) is Student's t on ν. A step costs O(p²).
 *
 * <p>The textbook limits are Bonferroni's, μ0k ± z·σ0k/√n with z at α/2p. They give too few false
 * alarms when the variables are correlated, so by default z is calibrated, which makes it Hayter
 * and Tsui's critical value.
 *
 * <p>Source: Alt (1985), as in Chowdhury (2025), section 2.4.
 */
@Component(service = ChartProvider.class)
public final class XbarBonferroniProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "xbar-bonferroni",
        "shewhart",
        "X-bar charts",
        "A chart of each variable's mean in its own units, with limits widened to keep one joint"
            + " false-alarm rate. Shows which variable moved, but misses a small move against the"
            + " correlations.",
        Provenance.DEFINED,
        "Alt (1985), as in Chowdhury (2025), section 2.4");
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.MEAN).memoryless().reading(Input.MEAN);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    Baseline baseline = setup.baseline();
    double[] mean = baseline.mean();
    List<ChartComponent> components =
        IntStream.range(0, mean.length)
            .mapToObj(k -> component(baseline, k, mean[k], setup.size()))
            .toList();
    Whitening whitening = new Whitening(baseline);
    return Blueprint.of(components, memory -> start(whitening))
        .withTextbook("Bonferroni", alpha -> bonferroni(components, alpha));
  }

  private static ChartComponent component(Baseline baseline, int k, double mean, int n) {
    double error = baseline.standardDeviation(k) / Math.sqrt(n);
    ChartComponent known =
        ChartComponent.twoSided(baseline.variables().get(k))
            .inDataUnits()
            .withLaw(Laws.located(Laws.NORMAL, mean, error));
    return baseline
        .estimation()
        .map(fit -> known.withPredictiveLaw(predictiveLaw(mean, error, n, fit)))
        .orElse(known);
  }

  private static Law predictiveLaw(double mean, double error, int n, Estimation fit) {
    double widening = Math.sqrt(1 + (double) n / fit.rows());
    return Laws.located(Laws.student(fit.degreesOfFreedom()), mean, error * widening);
  }

  private static Chart start(Whitening whitening) {
    double[] mean = new double[whitening.dimension()];
    return (sample, out) -> {
      whitening.unstandardize(sample.standardizedMean(), mean);
      for (int k = 0; k < mean.length; k++) {
        out.put(k, mean[k]);
      }
    };
  }

  private static List<Limits> bonferroni(List<ChartComponent> components, double alpha) {
    double tail = alpha / (2 * components.size());
    return components.stream()
        .map(component -> component.law().orElseThrow())
        .map(law -> new Limits(law.lowerQuantile(tail), law.upperQuantile(tail)))
        .toList();
  }
}
