package org.covarion.charts.ewma.internal.scalar;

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
 * The EWMA, from 0, of the {@linkplain AdaptiveRange scores of successive differences}. With δ the
 * estimated shift, its weight is δ²/(1 + δ²), or 0.05 if that is more.
 *
 * <p>After Haq and Khoo (2019), as described by Ebadi et al. (2021), section 7. The map from the
 * shift to the weight is a stand-in for theirs.
 */
@Component(service = ChartProvider.class)
public final class AdaptiveEwmaProvider extends AbstractChartProvider {
  private static final double LEAST_WEIGHT = 0.05;

  /** Declares the chart. */
  public AdaptiveEwmaProvider() {
    super(
        new Description(
            "adaptive-ewma",
            "ewma",
            "Adaptive EWMA",
            "Smooths the distances between successive individuals, and smooths less the larger the"
                + " change seems. A shift of the mean hardly disturbs it. The tuning is a stand-in,"
                + " not the authors' own.",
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
        ChartComponent.twoSided("EWMA"),
        memory -> {
          AdaptiveRange range = new AdaptiveRange(memory, p, score);
          Cell average = memory.cell("average", 0);
          return (sample, out) -> {
            double y = range.next(sample);
            if (!Double.isNaN(y)) {
              double square = range.shift() * range.shift();
              average.set(
                  average.get()
                      + Math.max(LEAST_WEIGHT, square / (1 + square)) * (y - average.get()));
              out.put(0, average.get());
            }
          };
        });
  }
}
