package org.covarion.charts.shewhart.internal.likelihood;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.shewhart.internal.WorkedExample;
import org.osgi.service.component.annotations.Component;

/**
 * Alt's W = tr A − n·ln det A + np·ln n − np, for the whitened scatter A about the subgroup's mean
 * or about μ0. With the first, the test is biased: a modest rise in spread lengthens the run.
 *
 * <p>Sources: Yen and Shiau (2010), equation 4.1; Chowdhury (2025), equation 19, which inverts the
 * ratio of determinants; and Chang and Shin, equation 2.2, whose tables need the scatter about μ0.
 */
@Component(service = ChartProvider.class)
public final class LrtProvider extends AbstractChartProvider {
  private static final Parameter<Centre> MEAN =
      Parameter.choice("mean", "The mean that the scatter is taken about", Centre.SAMPLE);

  private enum Centre {
    SAMPLE,
    KNOWN
  }

  /** Declares the chart. */
  public LrtProvider() {
    super(
        new Description(
            "lrt",
            "shewhart",
            "Likelihood ratio (Alt's W)",
            "The two-sided likelihood-ratio test of the covariance matrix. It is biased: a small"
                + " rise in spread makes it signal less often than in control.",
            Provenance.PUBLISHED,
            "Alt (1985), as in Yen and Shiau (2010), equation 4.1"),
        TwoSidedRatio.TRAITS,
        MEAN);
  }

  @Override
  public Traits traits(Settings settings) {
    return settings.get(MEAN) == Centre.KNOWN
        ? TwoSidedRatio.TRAITS.needing(Sizes.FROM_DIMENSION).reading(Input.MOMENTS)
        : TwoSidedRatio.TRAITS;
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    // The example's own figures come to 0.409, where 0.519 is printed.
    return List.of(
        WorkedExample.of("lrt", 0.409, 0.0005),
        new ReferenceCase.Limit(
            "Yen and Shiau (2010), Table 2", "lrt", 2, 5, 22.68151, 369.686, 0.71));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return TwoSidedRatio.blueprint(
        "W",
        setup.dimension(),
        setup.size(),
        setup.get(MEAN) == Centre.KNOWN ? Sample::scatterAboutTarget : Sample::scatter);
  }
}
