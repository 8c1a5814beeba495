package org.covarion.rules.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.covarion.api.chart.ArlCurve;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Side;
import org.covarion.math.law.Roots;

/**
 * The ARL under a rule, where a formula gives it from the chance of one sample beyond the limit.
 */
public final class ChanceCurve implements ArlCurve {
  private final Law law;
  private final DoubleUnaryOperator formula;

  private ChanceCurve(Law law, DoubleUnaryOperator formula) {
    this.law = law;
    this.formula = formula;
  }

  /** Returns components with no laws, but with this curve where their laws and sides allow one. */
  public static List<ChartComponent> replaceLaws(
      List<ChartComponent> components, DoubleUnaryOperator formula) {
    return components.stream()
        .map(
            each ->
                each.law()
                    .filter(law -> !each.sides().contains(Side.LOWER))
                    .map(law -> each.withoutLaws().withCurve(new ChanceCurve(law, formula)))
                    .orElse(each.withoutLaws()))
        .toList();
  }

  @Override
  public String name() {
    return "the rule's formula on " + law.name();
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
