package org.covarion.ui.internal.plot;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.ui.internal.Messages;

/** Points in words. */
public final class Captions {
  private Captions() {}

  /** Names a sample by its number, and by its label if that says more. */
  public static String sample(Point point) {
    String number = Long.toString(point.number());
    return number.equals(point.label())
        ? text("plot.numbered", number)
        : text("plot.labelled", number, point.label());
  }

  /** Gives a statistic with its limits, a line for each. */
  static String reading(Series series, Point point) {
    Reading reading = series.at(point);
    if (Double.isNaN(reading.statistic())) {
      return text("plot.gap");
    }
    double width = reading.upper() - reading.lower();
    StringJoiner lines = new StringJoiner("\n");
    lines.add(
        text(
            reading.signal() ? "plot.signal" : "plot.value",
            series.name(),
            Messages.number(reading.statistic(), width)));
    if (Double.isFinite(reading.upper())) {
      lines.add(text("plot.upperLimit", Messages.number(reading.upper(), width)));
    }
    if (Double.isFinite(reading.lower())) {
      lines.add(text("plot.lowerLimit", Messages.number(reading.lower(), width)));
    }
    return lines.toString();
  }

  /** Says which statistics signal at a point, and how far out they are. */
  public static List<String> signals(List<ChartHeading> headings, Point point) {
    List<String> names = ChartHeading.names(headings);
    List<String> signals = new ArrayList<>();
    for (Series series : Series.of(headings)) {
      Reading reading = series.at(point);
      if (reading.signal()) {
        double width = reading.upper() - reading.lower();
        boolean below = reading.statistic() < reading.lower();
        String chart = names.get(series.chart());
        String key = below ? "plot.below" : "plot.above";
        signals.add(
            text(
                below || reading.statistic() > reading.upper() ? key : "plot.rule",
                headings.get(series.chart()).components().size() > 1
                    ? text("plot.title", chart, series.name())
                    : chart,
                Messages.number(reading.statistic(), width),
                Messages.number(below ? reading.lower() : reading.upper(), width)));
      }
    }
    return signals;
  }
}
