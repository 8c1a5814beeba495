package org.covarion.report.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.covarion.api.model.ChartHeading;

/**
 * The readings of one chart.
 *
 * @param title its title, made distinct from those of the other charts
 */
record Track(ChartHeading heading, String title, List<Series> components) {
  private static final int MOST_NAMED = 6;

  Track(ChartHeading heading, String title) {
    this(heading, title, heading.components().stream().map(Series::new).toList());
  }

  /** Returns the indices of the samples at which any component signals. */
  BitSet signals() {
    BitSet any = new BitSet();
    components.forEach(series -> any.or(series.signals()));
    return any;
  }

  /** Returns the title, with the names of some components where there are several. */
  String nameOf(List<Series> some) {
    if (components.size() == 1) {
      return title;
    }
    // Semicolons, since the name of a component may hold a comma.
    String names =
        some.stream().limit(MOST_NAMED).map(Series::name).collect(Collectors.joining("; "))
            + (some.size() > MOST_NAMED
                ? "; " + Words.count(some.size() - MOST_NAMED) + " more"
                : "");
    return (title.endsWith(")") ? title.substring(0, title.length() - 1) + ": " : title + " (")
        + names
        + ")";
  }
}
