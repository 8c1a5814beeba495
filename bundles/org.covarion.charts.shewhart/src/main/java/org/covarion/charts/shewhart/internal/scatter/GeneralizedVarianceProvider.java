package org.covarion.charts.shewhart.internal.scatter;

import java.util.List;
import java.util.OptionalDouble;
import org.covarion.api.Description;
import org.covarion.api.Parameter;
import org.covarion.api.Provenance;
import org.covarion.api.chart.AbstractChartProvider;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.chart.Change;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Input;
import org.covarion.api.chart.Invariance;
import org.covarion.api.chart.ReferenceCase;
import org.covarion.api.chart.Setup;
import org.covarion.api.chart.Sizes;
import org.covarion.api.chart.Traits;
import org.covarion.api.model.Limits;
import org.covarion.charts.shewhart.internal.Textbooks;
import org.covarion.charts.shewhart.internal.WorkedExample;
import org.covarion.math.law.Laws;
import org.covarion.math.linear.Whitening;
import org.covarion.math.statistic.PhaseOneSize;
import org.osgi.service.component.annotations.Component;

/**
 * The generalized variance det S, where S is the subgroup's covariance matrix, with divisor n − 1.
 * In control (n − 1)^p·det S/det Σ0 is a product of independent χ² on n − 1, ..., n − p degrees of
 * freedom, which gives probability limits for every p. Over Phase I samples it is a product of F
 * variables.
 *
 * <p>The textbook limits are det Σ0·(b1 ± 3√b2), with b1 and b2 the mean and variance of det S/det
 * Σ0. Source: Chowdhury (2025), section 3.3, whose equation 24 wrongly squares its first product.
 */
@Component(service = ChartProvider.class)
public final class GeneralizedVarianceProvider extends AbstractChartProvider {
  private static final Parameter<Units> UNITS =
      Parameter.choice(
          "units", "Plot det S in the data's units, or relative to det Σ0", Units.DATA);

  /** Beyond this, det S would come too near the ends of the range of a double. */
  private static final double LARGEST_LOGARITHM = 500;

  private enum Units {
    DATA,
    RELATIVE
  }

  /** Declares the chart. */
  public GeneralizedVarianceProvider() {
    super(
        new Description(
            "generalized-variance",
            "shewhart",
            "Generalized variance",
            "The determinant of the subgroup's covariance matrix, with probability limits on both"
                + " sides. Blind to any change that keeps the determinant.",
            Provenance.PUBLISHED,
            "Alt (1985), as in Chowdhury (2025), section 3.3"),
        Traits.detecting(Change.SPREAD_INCREASE, Change.SPREAD_DECREASE)
            .needing(Sizes.ABOVE_DIMENSION)
            .memoryless()
            .invariant(Invariance.AFFINE)
            .reading(Input.SCATTER),
        UNITS);
  }

  @Override
  public Blueprint prepare(Setup setup) {
    int p = setup.dimension();
    int nu = setup.size() - 1;
    boolean inData = setup.get(UNITS) == Units.DATA;
    double logUnit = inData ? new Whitening(setup.baseline()).logDeterminant() : 0;
    if (Math.abs(logUnit) > LARGEST_LOGARITHM) {
      throw setup.error(
          "det S is about 1e" + Math.round(logUnit / Math.log(10)) + " in the data's units",
          "plot it relative to the baseline, with generalized-variance:units=relative");
    }
    double unit = Math.exp(logUnit);
    double offset = logUnit - p * Math.log(nu);
    ChartComponent known =
        (inData
                ? ChartComponent.twoSided("det S").inDataUnits()
                : ChartComponent.twoSided("det S / det Σ0"))
            .withLaw(Laws.scaled(Laws.determinant(p, nu), unit));
    OptionalDouble nu0 = PhaseOneSize.ofBaseline(setup.baseline());
    ChartComponent component =
        nu0.isEmpty()
            ? known
            : known.withPredictiveLaw(
                Laws.scaled(Laws.determinantRatio(p, nu, nu0.getAsDouble()), unit));
    return Blueprint.of(
            component,
            memory ->
                (sample, out) -> out.put(0, Math.exp(sample.scatter().logDeterminant() + offset)))
        .withTextbook("three sigma", alpha -> List.of(sigmaLimits(p, nu, unit, alpha)));
  }

  @Override
  public List<ReferenceCase> referenceCases() {
    return List.of(WorkedExample.of("generalized-variance", 188 / 16.0, 1e-9));
  }

  /** The usual α of 0.0027 gives three sigma; any other gives its own normal quantile. */
  private static Limits sigmaLimits(int p, int nu, double unit, double alpha) {
    double b1 = 1;
    double raised = 1;
    for (int j = 0; j < p; j++) {
      b1 *= (nu - j) / (double) nu;
      raised *= (nu - j + 2.0) / nu;
    }
    return Textbooks.sigmas(unit * b1, unit * Math.sqrt(b1 * (raised - b1)), alpha);
  }
}
