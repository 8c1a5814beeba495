package org.covarion.charts.cusum.internal.scalar;

import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.math.law.Laws;
import org.covarion.math.statistic.Squares;
import org.osgi.service.component.annotations.Component;

/**
 * The CUSUM of the log likelihood ratio for Σ = cΣ0 about a known mean: C = max(0, C + Σu′u − g),
 * where g = np·c·ln c/(c − 1). For c below 1 the increment changes its sign.
 *
 * <p>Source: Healy (1987), as in Ebadi et al. (2021), equation 13.
 */
@Component(service = ChartProvider.class)
public final class HealyCusumProvider extends AbstractChartProvider {
  private static final Parameter<Double> FACTOR =
      Parameter.real(
          "c",
          "The factor on the covariance to detect; below 1 for a fall",
          Range.closed(0.001, 1000),
          1.5);

  /** Declares the chart. */
  public HealyCusumProvider() {
    super(
        new Description(
            "healy-cusum",
            "cusum",
            "Healy's CUSUM",
            "The best chart for one particular change: the whole covariance matrix multiplied by c."
                + " Works with individuals; a shift of the mean also sets it off.",
            Provenance.DEFINED,
            "Healy (1987), as in Ebadi et al. (2021), equation 13"),
        traits(Change.SPREAD_INCREASE),
        FACTOR,
        Cusum.HEAD_START);
  }

  private static Traits traits(Change change) {
    return Traits.detecting(change).invariant(Invariance.AFFINE).reading(Input.MOMENTS);
  }

  @Override
  public Traits traits(Settings settings) {
    return traits(settings.get(FACTOR) < 1 ? Change.SPREAD_DECREASE : Change.SPREAD_INCREASE);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    double c = setup.get(FACTOR);
    if (c == 1) {
      throw setup.error("c is 1, which is no change", "choose a factor above or below 1");
    }
    double perRow = setup.dimension() * c * Math.log(c) / (c - 1);
    double sign = Math.signum(c - 1);
    double headStart = setup.get(Cusum.HEAD_START);
    Law law = Laws.chiSquared((double) setup.size() * setup.dimension());
    ChartComponent component = ChartComponent.upper("CUSUM");
    return Blueprint.of(
        c > 1
            ? component.withCurve(new CusumCurve(law, setup.size() * perRow, headStart))
            : component,
        memory -> {
          Cusum cusum = new Cusum(memory, 0, headStart);
          return (sample, out) ->
              out.put(0, cusum.add(sign * (Squares.aboutTarget(sample) - sample.size() * perRow)));
        });
  }
}
