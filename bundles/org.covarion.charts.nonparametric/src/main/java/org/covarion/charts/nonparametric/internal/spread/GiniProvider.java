package org.covarion.charts.nonparametric.internal.spread;

import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Settings;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.math.statistic.GiniMatrix;
import org.osgi.service.component.annotations.Component;

/**
 * The p-th root of |det G|, where G is {@linkplain GiniMatrix Gini's matrix} of the standardised
 * rows. A step is O(np·log n + np² + p³).
 *
 * <p>The root is exactly 0 if two variables put the rows in the same order. For two independent
 * variables that is one subgroup of five in 60, which leaves no room for a lower limit. So there is
 * one only on request, for n ≥ p + 7.
 *
 * <p>Source: Riaz and Does (2008), as in Ebadi et al. (2021), equation 26. They have p = 2, and
 * plot the root in the data's units.
 */
@Component(service = ChartProvider.class)
public final class GiniProvider extends AbstractChartProvider {
  private static final Parameter<Sides> SIDES =
      Parameter.choice("sides", "Which limits it has; both need n >= p + 7", Sides.UPPER);

  private static final Sizes FOR_LOWER_LIMIT = new Sizes(1, 7, Integer.MAX_VALUE);

  private enum Sides {
    UPPER,
    BOTH
  }

  /** Declares the chart. */
  public GiniProvider() {
    super(
        new Description(
            "gini",
            "nonparametric",
            "Generalised Gini mean difference",
            "Like the generalised variance, but built from Gini's mean differences, so that one"
                + " wild value sways it less. Its limits still depend on the law of the data.",
            Provenance.DEFINED,
            "Riaz and Does (2008), as in Ebadi et al. (2021), equation 26"),
        Traits.detecting(Change.SPREAD_INCREASE).needing(Sizes.ABOVE_DIMENSION).memoryless(),
        SIDES);
  }

  @Override
  public Traits traits(Settings settings) {
    return settings.get(SIDES) == Sides.UPPER
        ? super.traits(settings)
        : Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(FOR_LOWER_LIMIT)
            .memoryless();
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    String name = "root of det G";
    return Blueprint.of(
        setup.get(SIDES) == Sides.UPPER
            ? ChartComponent.upper(name)
            : ChartComponent.twoSided(name),
        memory -> {
          GiniMatrix gini = new GiniMatrix(p);
          double[][] rows = new double[setup.size()][];
          return (sample, out) -> {
            for (int j = 0; j < rows.length; j++) {
              rows[j] = sample.standardized(j);
            }
            gini.load(rows, rows.length);
            out.put(0, gini.determinantRoot());
          };
        });
  }
}
