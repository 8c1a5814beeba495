package org.covarion.charts.shewhart.internal.marginal;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.osgi.service.component.annotations.Component;

/**
 * VMIX = Σ_j u_j′u_j/(np), the mean of the squared whitened values. In control it is χ² on np
 * degrees of freedom over np. It is the mean of the variances of which VMAX, after whitening, would
 * take the largest.
 *
 * <p>Source: Quinino et al. (2012), equations 8 and 9 of Ebadi et al., for two variables. Their
 * transformation is the whitening by the Cholesky factor, which serves for any p.
 */
@Component(service = ChartProvider.class)
public final class VmixProvider implements ChartProvider {
  @Override
  public Description description() {
    return new Description(
        "vmix",
        "shewhart",
        "VMIX",
        "The mean square of all the whitened values about their targets. Quicker than VMAX when"
            + " several variances rise together. A shift of the mean raises it too.",
        Provenance.DEFINED,
        "Quinino et al. (2012), as in Ebadi et al., equation 8");
  }

  @Override
  public Traits traits(Settings settings) {
    return Traits.detecting(Change.SPREAD_INCREASE)
        .memoryless()
        .invariant(Invariance.AFFINE)
        .reading(Input.MOMENTS);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double values = (double) setup.size() * setup.dimension();
    return Blueprint.of(
        ChartComponent.upper("VMIX").withLaw(Laws.scaled(Laws.chiSquared(values), 1 / values)),
        memory -> (sample, out) -> out.put(0, sample.scatterAboutTarget().trace() / values));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "the table of χ² on 10 degrees of freedom, 25.188 at 0.005",
            "vmix",
            2,
            5,
            2.5188,
            200,
            0.05));
  }
}
