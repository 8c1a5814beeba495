package org.covarion.report.internal;

import java.util.BitSet;
import java.util.List;
import org.covarion.api.model.ChartHeading;

/**
 * The readings of one chart.
 *
 * @param title its title, made distinct from those of the other charts
 */
record Track(ChartHeading heading, String title, List<Series> components) {
  Track(ChartHeading heading, String title) {
    this(heading, title, heading.components().stream().map(Series::new).toList());
  }

  /** Returns the indices of the samples at which any component signals. */
  BitSet signals() {
    BitSet any = new BitSet();
    components.forEach(series -> any.or(series.signals()));
    return any;
  }

  /** Returns the title, followed by the component's name where there are several. */
  String nameOf(Series series) {
    return components.size() == 1 ? title : title + " (" + series.name() + ")";
  }
}
