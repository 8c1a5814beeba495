package org.covarion.charts.cusum.internal.scalar;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.Chart;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Readings;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.cusum.internal.Allowance;
import org.covarion.math.statistic.DeterminantScore;
import org.osgi.service.component.annotations.Component;

/**
 * The mixed EWMA-CUSUM of det S. With M its normal score, Y = λM + (1 − λ)Y from 0 has the standard
 * deviation s_t = √(λ(1 − (1 − λ)^2t)/(2 − λ)). The sums are C = max(0, C ± Y − k·s_t), against
 * limits h·s_t. M comes from the exact law, where the source has a gamma law that is exact only for
 * p = 2. A singular subgroup is passed over.
 *
 * <p>Source: Riaz et al. (2019), as described by Ebadi et al. (2021), section 3.
 */
@Component(service = ChartProvider.class)
public final class MmecdProvider extends AbstractChartProvider {
  private static final Parameter<Double> LAMBDA =
      Parameter.real("lambda", "Weight of the newest sample", Range.openClosed(0, 1), 0.25);
  private static final Parameter<Double> K = Allowance.of(0.5);

  /** Declares the chart. */
  public MmecdProvider() {
    super(
        new Description(
            "mmecd",
            "cusum",
            "Mixed EWMA-CUSUM",
            "Smooths the generalized variance and then accumulates it. For very small, lasting"
                + " changes in spread, and slow for large ones.",
            Provenance.RECONSTRUCTED,
            "Riaz et al. (2019), as described by Ebadi et al. (2021), section 3"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.ABOVE_DIMENSION)
            .sizeFree()
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER),
        LAMBDA,
        K);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    DeterminantScore score = DeterminantScore.known(setup);
    double lambda = setup.get(LAMBDA);
    double k = setup.get(K);
    return Blueprint.of(
        List.of(ChartComponent.upper("increase"), ChartComponent.upper("decrease")),
        memory ->
            new MixedChart(
                score,
                lambda,
                k,
                memory.cell("average", 0),
                memory.cell("variance", 0),
                new Cusum(memory.part("increase"), 0, 0),
                new Cusum(memory.part("decrease"), 0, 0)));
  }

  private record MixedChart(
      DeterminantScore score,
      double lambda,
      double k,
      Cell average,
      Cell variance,
      Cusum up,
      Cusum down)
      implements Chart {
    @Override
    public void update(Sample sample, Readings out) {
      if (sample.scatter().isSingular()) {
        out.skip("the subgroup is singular");
        return;
      }
      average.set(lambda * score.of(sample) + (1 - lambda) * average.get());
      variance.set(lambda * lambda + (1 - lambda) * (1 - lambda) * variance.get());
      double allowance = k * Math.sqrt(variance.get());
      double increase = up.add(average.get() - allowance);
      double decrease = down.add(-average.get() - allowance);
      out.put(0, increase, increase / width());
      out.put(1, decrease, decrease / width());
    }

    @Override
    public double limit(int component, double threshold) {
      return threshold * width();
    }

    /** s_t as a part of what it settles at. */
    private double width() {
      return Math.sqrt(variance.get() * (2 - lambda) / lambda);
    }
  }
}
