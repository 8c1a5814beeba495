package org.covarion.math.law;

import java.util.function.DoubleUnaryOperator;
import org.covarion.api.chart.ArlCurve;
import org.covarion.api.chart.Law;

/**
 * The ARL of a chart with memory, where a formula gives it from the chance of one score beyond the
 * limit.
 */
public final class ChanceCurve implements ArlCurve {
  private final Law law;
  private final DoubleUnaryOperator formula;

  /** Takes the law of independent scores, and a formula that falls as the chance rises. */
  public ChanceCurve(Law law, DoubleUnaryOperator formula) {
    this.law = law;
    this.formula = formula;
  }

  @Override
  public String name() {
    return "formula on " + law.name();
  }

  @Override
  public double arl(double limit) {
    return formula.applyAsDouble(law.above(limit));
  }

  @Override
  public double limit(double arl) {
    double logOdds =
        Roots.ofIncreasing(x -> Math.log(arl / formula.applyAsDouble(chance(x))), 0, 1, 1e-13);
    return law.upperQuantile(chance(logOdds));
  }

  private static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
