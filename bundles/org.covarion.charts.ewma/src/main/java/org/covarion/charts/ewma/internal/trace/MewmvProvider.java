package org.covarion.charts.ewma.internal.trace;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.Weights;
import org.osgi.service.component.annotations.Component;

/**
 * The multivariate exponentially weighted moving variance. From y = 0, y = ωū + (1 − ω)y; the
 * statistic is the trace of V = λ(u − y)(u − y)′ + (1 − λ)V, which starts at the first such
 * product. A subgroup enters as the mean of its products.
 *
 * <p>Source: Huwang, Yeh and Wu (2007), as in Yeh, Lin and McGrath (2006), section 13, whose
 * equation 25 leaves out the multiplier of the root. They put both limits equally far from the
 * mean; here each side gives half of the false alarms.
 */
@Component(service = ChartProvider.class)
public final class MewmvProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public MewmvProvider() {
    super(
        new Description(
            "mewmv",
            "ewma",
            "MEWMV",
            "An exponentially weighted variance about a mean that follows the process, so that a"
                + " shift of the mean hardly disturbs it.",
            Provenance.DEFINED,
            "Huwang, Yeh and Wu (2007), as in Yeh, Lin and McGrath (2006), section 13"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .invariant(Invariance.AFFINE)
            .reading(Input.MOMENTS)
            .preferred(30),
        Weights.LAMBDA,
        Weights.OMEGA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return MovingTrace.blueprint(setup, setup.get(Weights.LAMBDA), setup.get(Weights.OMEGA));
  }
}
