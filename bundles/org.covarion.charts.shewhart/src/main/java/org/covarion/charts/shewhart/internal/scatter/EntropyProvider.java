package org.covarion.charts.shewhart.internal.scatter;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Limits;
import org.covarion.charts.shewhart.internal.example.ScatterExample;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * The conditional entropy E = g·Σ ln(s_k²/σ0_k²), with g = √(ν/(2p)) and ν = n − 1. It reads the
 * variances alone, so it needs only n ≥ 2, where the source asks for n &gt; p. It is minus infinity
 * if a variable does not vary.
 *
 * <p>The textbook limits are gp·(ψ(ν/2) − ln(ν/2)) ± zg·√(p·ψ′(ν/2) + 2·tr(P − I)²/ν), where P is
 * the in-control correlation matrix. Source: Yeh, Lin and McGrath (2006), equations 1 to 3, which
 * misprint g as √(2ν/p) and leave the second g undefined, as k.
 */
@Component(service = ChartProvider.class)
public final class EntropyProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "entropy",
        "shewhart",
        "Conditional entropy",
        "Adds the logarithms of the variables' variance ratios. Sees the variances rise or fall"
            + " together, but not a rise in one that is offset by a fall in another.",
        Provenance.DEFINED,
        "Guerrero-Cusumano (1995), as in Yeh, Lin and McGrath (2006), equation 1");
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
        .needing(Sizes.atLeast(2))
        .memoryless()
        .reading(Input.SCATTER);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    Baseline baseline = setup.baseline();
    int p = setup.dimension();
    int nu = setup.size() - 1;
    double g = Math.sqrt(nu / (2.0 * p));
    double logDivisor = p * Math.log(nu);
    return Blueprint.of(
            ChartComponent.twoSided("E"),
            memory ->
                (sample, out) -> {
                  double[] scatter = sample.standardizedScatter().matrix();
                  out.put(0, g * (Vectors.logProduct(scatter, p, p + 1) - logDivisor));
                })
        .withTextbook(
            "large-sample normal", alpha -> List.of(normalLimits(baseline, nu, g, alpha)));
  }

  private static Limits normalLimits(Baseline baseline, int nu, double g, double alpha) {
    int p = baseline.dimension();
    double half = nu / 2.0;
    double centre = p * (Gamma.digamma(half) - Math.log(half));
    double variance = p * Gamma.trigamma(half) + (CorrelationTraces.ofSquare(baseline) - p) / half;
    double width = Laws.NORMAL.upperQuantile(alpha / 2) * Math.sqrt(variance);
    return new Limits(g * (centre - width), g * (centre + width));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(ScatterExample.derived("entropy", 0.154151));
  }
}
