package org.covarion.charts.shewhart.internal.likelihood;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Sample;
import org.covarion.api.chart.Setup;
import org.osgi.service.component.annotations.Component;

/**
 * The unbiased likelihood ratio: Alt's W with ν = n − 1 in place of n, that is tr A − ν·ln det A +
 * νp·ln ν − νp for the whitened scatter A.
 *
 * <p>Source: Sugiura and Nagao (1968), as in Yen and Shiau (2010), equation 4.3.
 */
@Component(service = ChartProvider.class)
public final class ModifiedLrtProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public ModifiedLrtProvider() {
    super(
        new Description(
            "modified-lrt",
            "shewhart",
            "Modified likelihood ratio",
            "The unbiased two-sided likelihood-ratio test: every change in the covariance matrix"
                + " shortens the run.",
            Provenance.PUBLISHED,
            "Sugiura and Nagao (1968), as in Yen and Shiau (2010), equation 4.3"),
        TwoSidedRatio.TRAITS);
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        new ReferenceCase.Limit(
            "Yen and Shiau (2010), Table 2", "modified-lrt", 2, 5, 17.67692, 370.45, 0.71));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    return TwoSidedRatio.blueprint("W*", setup.dimension(), setup.size() - 1, Sample::scatter);
  }
}
