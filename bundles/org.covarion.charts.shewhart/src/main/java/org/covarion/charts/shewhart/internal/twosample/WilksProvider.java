package org.covarion.charts.shewhart.internal.twosample;

import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.PhaseOneSize;
import org.covarion.math.statistic.PooledScatter;
import org.osgi.service.component.annotations.Component;

/**
 * W = det A0/det A, where A0 is the scatter of the N rows of Phase I and A that of them with the
 * subgroup, about their joint mean. With {@code mean=sample}, A is A0 plus the subgroup's own
 * scatter. It lies in (0, 1], and signals when it is low.
 *
 * <p>Source: Mason, Chou and Young (2009), as described by Ebadi et al. (2021), section 4.
 */
@Component(service = ChartProvider.class)
public final class WilksProvider extends AbstractChartProvider {
  private static final Parameter<Centre> MEAN =
      Parameter.choice(
          "mean",
          "The mean that the scatter is taken about; with known, a shift of the mean counts",
          Centre.KNOWN);

  private enum Centre {
    KNOWN,
    SAMPLE
  }

  /** Declares the chart. */
  public WilksProvider() {
    super(
        new Description(
            "wilks",
            "shewhart",
            "Wilks ratio",
            "How much the new rows swell the volume that the Phase I rows take up. Works with any"
                + " subgroup size, and cannot see a fall in spread.",
            Provenance.RECONSTRUCTED,
            "Mason, Chou and Young (2009), as described by Ebadi et al. (2021), section 4"),
        Traits.detecting(Change.MEAN, Change.SPREAD_INCREASE)
            .memoryless()
            .invariant(Invariance.AFFINE)
            .reading(Input.MOMENTS),
        MEAN,
        PhaseOneSize.FREEDOM);
  }

  @Override
  public Traits traits(Settings settings) {
    return settings.get(MEAN) == Centre.KNOWN
        ? super.traits(settings)
        : Traits.detecting(Change.SPREAD_INCREASE)
            .needing(Sizes.atLeast(2))
            .memoryless()
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int n = setup.size();
    double nu0 = PhaseOneSize.freedom(setup);
    double rows = setup.baseline().estimation().map(fit -> (double) fit.rows()).orElse(nu0 + 1);
    double weight = setup.get(MEAN) == Centre.KNOWN ? n * rows / (n + rows) : 0;
    return Blueprint.of(
        ChartComponent.lower("W"),
        memory -> {
          PooledScatter pooled = new PooledScatter(p, nu0);
          return (sample, out) -> out.put(0, Math.exp(-pooled.logGrowth(sample, weight)));
        });
  }
}
