package org.covarion.charts.shewhart.internal.twosample;

import java.util.List;
import org.covarion.api.Description;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.charts.shewhart.internal.Textbooks;
import org.covarion.math.law.Laws;
import org.covarion.math.law.NormalScore;
import org.covarion.math.statistic.DeterminantScore;
import org.covarion.math.statistic.PhaseOneSize;
import org.osgi.service.component.annotations.Component;

/**
 * v, the chance that det S/det S0 would be no more than it is, where S0 is the Phase I estimate.
 * The ratio is a product of F variables on n − i and ν0 + 1 − i degrees of freedom (the source
 * prints others); with a typed baseline, of χ² variables. Over Phase I samples v is uniform, which
 * gives the textbook limits.
 *
 * <p>Source: Yeh and Lin (2002), as in Yeh, Lin and McGrath (2006), equation 6.
 */
@Component(service = ChartProvider.class)
public final class ProbabilityIntegralProvider extends AbstractChartProvider {
  private static final Law UNIFORM =
      Laws.mapped(
          "uniform", Laws.NORMAL, Laws.NORMAL::below, ProbabilityIntegralProvider::normalScore);

  /** Declares the chart. */
  public ProbabilityIntegralProvider() {
    super(
        new Description(
            "probability-integral",
            "shewhart",
            "Probability integral",
            "The generalized variance as a probability between 0 and 1, so that every process and"
                + " subgroup size has the same scale.",
            Provenance.DEFINED,
            "Yeh and Lin (2002), as in Yeh, Lin and McGrath (2006), section 5"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.ABOVE_DIMENSION)
            .memoryless()
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER));
  }

  @Override
  public Blueprint prepare(Setup setup) {
    DeterminantScore score = DeterminantScore.overPhaseOne(setup);
    ChartComponent component = ChartComponent.twoSided("v").withLaw(UNIFORM);
    if (PhaseOneSize.ofBaseline(setup.baseline()).isPresent()) {
      NormalScore map = score.at(setup.size());
      Law known = Laws.determinant(setup.dimension(), setup.size() - 1);
      component =
          component
              .withLaw(
                  Laws.mapped(
                      known.name(),
                      known,
                      x -> Laws.NORMAL.below(map.of(x)),
                      v -> map.inverse(normalScore(v))))
              .withPredictiveLaw(UNIFORM);
    }
    return Blueprint.of(
            component, memory -> (sample, out) -> out.put(0, Laws.NORMAL.below(score.of(sample))))
        .withTextbook("uniform", alpha -> List.of(Textbooks.twoSided(UNIFORM, alpha)));
  }

  private static double normalScore(double v) {
    return Laws.NORMAL.lowerQuantile(Math.max(0, Math.min(v, 1)));
  }
}
