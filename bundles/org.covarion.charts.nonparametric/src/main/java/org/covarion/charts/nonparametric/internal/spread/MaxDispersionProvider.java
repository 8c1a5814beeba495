package org.covarion.charts.nonparametric.internal.spread;

import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.osgi.service.component.annotations.Component;

/**
 * The {@linkplain LargestSpread largest robust spread} of a standardised variable. The source is
 * bivariate.
 *
 * <p>Source: Osei-Aning, Abbasi and Riaz (2017), as described by Ebadi et al. (2021), section 6.2.
 */
@Component(service = ChartProvider.class)
public final class MaxDispersionProvider extends AbstractChartProvider {
  /** Declares the chart. */
  public MaxDispersionProvider() {
    super(
        new Description(
            "max-dispersion",
            "nonparametric",
            "Largest robust spread",
            "The largest spread of any one variable in the subgroup, by a measure that a wild value"
                + " sways little. Its limits still depend on the law of the data.",
            Provenance.RECONSTRUCTED,
            "Osei-Aning et al. (2017), as described by Ebadi et al. (2021), section 6.2"),
        LargestSpread.TRAITS.memoryless(),
        LargestSpread.MEASURE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    LargestSpread.Measure measure = setup.get(LargestSpread.MEASURE);
    return Blueprint.of(
        ChartComponent.upper("largest spread"),
        memory -> {
          LargestSpread spread = new LargestSpread(measure);
          return (sample, out) -> out.put(0, spread.applyAsDouble(sample));
        });
  }
}
