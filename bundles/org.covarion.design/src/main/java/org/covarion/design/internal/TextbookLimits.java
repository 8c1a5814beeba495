package org.covarion.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.chart.Blueprint;
import org.covarion.api.model.Limits;
import org.covarion.api.model.Target;
import org.covarion.runtime.internal.engine.PreparedChart;

/** The limits that the sources print, with the nominal false alarms split equally among charts. */
public final class TextbookLimits {
  private TextbookLimits() {}

  /**
   * Returns them as bars.
   *
   * @throws InputException if a chart has neither printed limits nor an exact law
   */
  public static double[] of(Panel panel, Target target) {
    int charts = panel.charts().size();
    double alpha = 1 / (target.arl0() * charts);
    return panel.barsFrom(
        IntStream.range(0, charts).mapToObj(chart -> of(panel.only(chart), alpha)).toList());
  }

  private static List<Limits> of(Panel panel, double alpha) {
    PreparedChart chart = panel.charts().get(0);
    Optional<Blueprint.Textbook> printed = chart.blueprint().textbook();
    if (printed.isPresent()) {
      return printed.get().limits().apply(alpha);
    }
    if (panel.gates().stream().anyMatch(gate -> gate.component().law().isEmpty())) {
      throw new InputException(
          chart.choice().id(),
          "its source prints no formula for its limits",
          "leave out --limits textbook, or give limits with --upper and --lower");
    }
    double[] bars = panel.gates().stream().mapToDouble(g -> g.bar(1 / alpha / g.share())).toArray();
    return IntStream.range(0, chart.blueprint().components().size())
        .mapToObj(position -> panel.limits(0, position, bars))
        .toList();
  }
}
