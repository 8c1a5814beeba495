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
 * The multivariate exponentially weighted mean square: the trace of Z = λuu′ + (1 − λ)Z, which
 * starts at the first uu′. A subgroup enters as its mean uu′. For individuals the mean is p and the
 * variance 2p[λ + (2 − 2λ)(1 − λ)^(2t − 2)]/(2 − λ).
 *
 * <p>Source: Huwang, Yeh and Wu (2007), as in Yeh, Lin and McGrath (2006), section 13. They put
 * both limits equally far from the mean; here each side gives half of the false alarms.
 */
@Component(service = ChartProvider.class)
public final class MewmsProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public MewmsProvider() {
    super(
        new Description(
            "mewms",
            "ewma",
            "MEWMS",
            "An exponentially weighted mean square of the deviations from the target. Quick to see"
                + " the variances change, but a shift of the mean also sets it off.",
            Provenance.DEFINED,
            "Huwang, Yeh and Wu (2007), as in Yeh, Lin and McGrath (2006), section 13"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .invariant(Invariance.AFFINE)
            .reading(Input.MOMENTS)
            // A forecast already follows the mean, so there is no need to track it.
            .preferred(situation -> situation.filtered() ? 32 : 25),
        Weights.LAMBDA);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return MovingTrace.blueprint(setup, setup.get(Weights.LAMBDA), 0);
  }
}
