package org.covarion.charts.shewhart.internal.scatter;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.Squares;
import org.osgi.service.component.annotations.Component;

/**
 * VMIX = Σu′u/(np), the mean of the whitened squares. In control it is χ² on np degrees of freedom,
 * over np.
 *
 * <p>Source: Quinino, Costa and Ho (2012), as in Ebadi et al. (2021), equation 8, which is
 * bivariate.
 */
@Component(service = ChartProvider.class)
public final class VmixProvider extends AbstractChartProvider {

  /** Declares the chart. */
  public VmixProvider() {
    super(
        new Description(
            "vmix",
            "shewhart",
            "Mean whitened square",
            "The mean square about the target once the correlations are taken out. Quick when"
                + " several variances rise; a shift of the mean also sets it off.",
            Provenance.DEFINED,
            "Quinino et al. (2012), as in Ebadi et al. (2021), equation 8"),
        Traits.detecting(Change.SPREAD_INCREASE)
            .memoryless()
            .invariant(Invariance.AFFINE)
            .reading(Input.MOMENTS));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double count = (double) setup.size() * setup.dimension();
    return Blueprint.of(
        ChartComponent.upper("VMIX").withLaw(Laws.scaled(Laws.chiSquared(count), 1 / count)),
        memory -> (sample, out) -> out.put(0, Squares.aboutTarget(sample) / count));
  }
}
