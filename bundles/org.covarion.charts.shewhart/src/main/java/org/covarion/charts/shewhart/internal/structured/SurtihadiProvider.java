package org.covarion.charts.shewhart.internal.structured;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.Range;
import org.covarion.api.Settings;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Traits;
import org.covarion.charts.shewhart.internal.example.ScatterExample;
import org.covarion.math.statistic.StructuredShifts;
import org.osgi.service.component.annotations.Component;

/**
 * The log likelihood ratio of one subgroup, for one of three {@link StructuredShifts}: the standard
 * deviation of some one variable is multiplied by a known c; or by an unknown factor; or the whole
 * covariance matrix is. The mean is taken as known, so a shift in it signals too. A step costs
 * O(p²) given the scatter.
 *
 * <p>Source: Surtihadi, Raghavachari and Runger (2004), as described in Ebadi et al., section 3.
 */
@Component(service = ChartProvider.class)
public final class SurtihadiProvider implements ChartProvider {
  private static final Parameter<Case> CASE =
      Parameter.choice(
          "case",
          "One variable's spread changes by c, or by any factor, or all change alike",
          Case.UNKNOWN_FACTOR);
  private static final Parameter<Double> FACTOR =
      Parameter.real("c", "The known factor on a standard deviation", Range.closed(0.01, 100), 1.5);
  private static final Parameter<Direction> DIRECTION =
      Parameter.choice(
          "direction", "Which way a factor that is not known may go", Direction.INCREASE);

  private enum Case {
    KNOWN_FACTOR,
    UNKNOWN_FACTOR,
    COMMON_FACTOR
  }

  private enum Direction {
    INCREASE,
    BOTH
  }

  @Override
  public Description description() {
    return new Description(
        "surtihadi",
        "shewhart",
        "Structured shifts",
        "Looks for a change in the spread of one variable, or of all alike, with the correlations"
            + " unchanged. Quicker than a general test when the fault has that form.",
        Provenance.RECONSTRUCTED,
        "Surtihadi, Raghavachari and Runger (2004), as described in Ebadi et al., section 3");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CASE, FACTOR, DIRECTION);
  }

  @Override
  public Traits traits(Settings settings) {
    Case aim = settings.get(CASE);
    Traits traits = Traits.detecting(Change.SPREAD_INCREASE);
    if (aim == Case.KNOWN_FACTOR && settings.get(FACTOR) < 1) {
      traits = Traits.detecting(Change.SPREAD_DECREASE);
    } else if (aim != Case.KNOWN_FACTOR && settings.get(DIRECTION) == Direction.BOTH) {
      traits = Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE);
    }
    return traits
        .memoryless()
        .invariant(aim == Case.COMMON_FACTOR ? Invariance.AFFINE : Invariance.UNITS)
        .reading(Input.MOMENTS);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    StructuredShifts shifts = new StructuredShifts(setup.baseline());
    Case aim = setup.get(CASE);
    double c = setup.get(FACTOR);
    boolean decreases = setup.get(DIRECTION) == Direction.BOTH;
    if (aim == Case.KNOWN_FACTOR && c == 1) {
      throw setup.error("c is 1, which is no change", "choose a factor above or below 1");
    }
    ToDoubleFunction<double[]> ratio =
        switch (aim) {
          case KNOWN_FACTOR -> sums -> shifts.ofKnownFactor(sums, c);
          case UNKNOWN_FACTOR -> sums -> shifts.ofUnknownFactor(sums, decreases);
          case COMMON_FACTOR -> sums -> shifts.ofCommonFactor(sums, decreases);
        };
    ChartComponent component = ChartComponent.upper("log ratio");
    if (aim == Case.COMMON_FACTOR) {
      component =
          component.withLaw(new CommonFactorLaw(setup.size() * setup.dimension(), decreases));
    }
    return Blueprint.of(
        component,
        memory -> {
          double[] sums = new double[shifts.length()];
          return (sample, out) -> {
            shifts.sum(sample, sums);
            out.put(0, ratio.applyAsDouble(sums));
          };
        });
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(
        ScatterExample.derived("surtihadi:case=known-factor", -0.443992),
        ScatterExample.derived("surtihadi:case=common-factor", 0.000248));
  }
}
