package org.covarion.ui.internal.plot;

import static org.covarion.ui.internal.Messages.text;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.model.ChartHeading;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;

/**
 * One statistic of one chart, which gets a panel of its own.
 *
 * @param title what heads the panel
 * @param name the name of the statistic
 * @param chart the chart's position in each point
 * @param component the statistic's position in the chart
 */
public record Series(String title, String name, int chart, int component) {
  /** Returns the series of some charts. */
  public static List<Series> of(List<ChartHeading> headings) {
    List<Series> all = new ArrayList<>();
    for (int chart = 0; chart < headings.size(); chart++) {
      ChartHeading heading = headings.get(chart);
      for (int component = 0; component < heading.components().size(); component++) {
        String name = heading.components().get(component);
        String id = heading.chart().id();
        String title =
            heading.title().equalsIgnoreCase(id)
                ? heading.title()
                : text("plot.title", heading.title(), id);
        all.add(
            new Series(
                heading.components().size() > 1 ? text("plot.part", title, name) : title,
                name,
                chart,
                component));
      }
    }
    return all;
  }

  /** Returns its reading at a point. */
  public Reading at(Point point) {
    return point.charts().get(chart).get(component);
  }
}
