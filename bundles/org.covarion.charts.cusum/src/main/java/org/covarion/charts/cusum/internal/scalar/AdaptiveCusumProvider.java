package org.covarion.charts.cusum.internal.scalar;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.covarion.math.law.NormalScore;
import org.covarion.math.statistic.AdaptiveRange;
import org.osgi.service.component.annotations.Component;

/**
 * Crosier's two-sided sum C = sign(C + y)·max(0, |C + y| − k) of the {@linkplain AdaptiveRange
 * scores of successive differences}, from 0. Its k is half of the estimated shift, or of 0.25 if
 * that is more.
 *
 * <p>After Haq and Khoo (2019), as described by Ebadi et al. (2021), section 7. The map from the
 * shift to k is a stand-in for theirs.
 */
@Component(service = ChartProvider.class)
public final class AdaptiveCusumProvider extends AbstractChartProvider {
  private static final double LEAST_SHIFT = 0.25;

  /** Declares the chart. */
  public AdaptiveCusumProvider() {
    super(
        new Description(
            "adaptive-cusum",
            "cusum",
            "Adaptive CUSUM",
            "Accumulates the distances between successive individuals, and tunes itself to the size"
                + " of the change. A shift of the mean hardly disturbs it. The tuning is a"
                + " stand-in, not the authors' own.",
            Provenance.ADAPTED,
            "After Haq and Khoo (2019), as described by Ebadi et al. (2021), section 7"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.INDIVIDUALS)
            .invariant(Invariance.AFFINE));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    NormalScore score = new NormalScore(Laws.chiSquared(p));
    return Blueprint.of(
        ChartComponent.twoSided("CUSUM"),
        memory -> {
          AdaptiveRange range = new AdaptiveRange(memory, p, score);
          Cell sum = memory.cell("sum", 0);
          return (sample, out) -> {
            double moved = sum.get() + range.next(sample);
            if (!Double.isNaN(moved)) {
              double k = Math.max(range.shift(), LEAST_SHIFT) / 2;
              sum.set(Math.abs(moved) > k ? moved - Math.copySign(k, moved) : 0);
              out.put(0, sum.get());
            }
          };
        });
  }
}
