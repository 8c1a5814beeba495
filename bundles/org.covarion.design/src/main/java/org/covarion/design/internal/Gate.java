package org.covarion.design.internal;

import java.util.Optional;
import org.covarion.api.chart.ArlCurve;
import org.covarion.api.chart.ChartComponent;
import org.covarion.api.chart.Law;
import org.covarion.api.chart.Side;

/**
 * One side of one component of one chart: the unit that has a limit. To treat both sides alike, a
 * gate speaks of <em>heights</em> and <em>bars</em>, which are scores and limits with their sign
 * changed on the lower side. It signals when the height is above the bar.
 *
 * @param index its position among the gates of the panel
 * @param chart the position of its chart
 * @param position that of its component in the chart
 * @param component that component
 * @param side which side of it
 * @param share its part of the chart's false alarms
 */
record Gate(int index, int chart, int position, ChartComponent component, Side side, double share) {
  /** A bar that nothing passes. */
  static final double OPEN = Double.POSITIVE_INFINITY;

  /** Turns a score or limit into a height or bar, and back. */
  double signed(double value) {
    return side == Side.UPPER ? value : -value;
  }

  /** Whether its ARL on its own can be had without simulation. */
  boolean isKnown() {
    return component.law().isPresent() || component.curve().isPresent();
  }

  /** The in-control ARL of a known gate on its own. */
  double arl(double bar) {
    Optional<ArlCurve> curve = component.curve();
    if (bar == OPEN) {
      return Double.POSITIVE_INFINITY;
    }
    return curve.isPresent() ? curve.get().arl(bar) : 1 / tail(component.law().orElseThrow(), bar);
  }

  /** The bar that gives a known gate this in-control ARL on its own. */
  double bar(double arl) {
    Optional<ArlCurve> curve = component.curve();
    return curve.isPresent() ? curve.get().limit(arl) : bar(component.law().orElseThrow(), 1 / arl);
  }

  /** The bar that a score with this law passes with this probability. */
  double bar(Law law, double probability) {
    double possible = Math.min(probability, 1);
    return side == Side.UPPER ? law.upperQuantile(possible) : -law.lowerQuantile(possible);
  }

  /** The probability that a score with this law passes the bar. */
  double tail(Law law, double bar) {
    return side == Side.UPPER ? law.above(bar) : law.below(-bar);
  }
}
