package org.covarion.report.internal;

import java.util.Optional;
import org.covarion.api.model.Point;

/** The samples at the end of a run that is too long for one page. They are only counted. */
final class Overflow {
  private long samples;
  private long signals;
  private long unscored;
  private long lastSignal;
  private Optional<Point> firstSignal = Optional.empty();

  void add(Point point, boolean scored) {
    samples++;
    unscored += scored ? 0 : 1;
    if (point.signals()) {
      firstSignal = signals++ == 0 ? Optional.of(point) : firstSignal;
      lastSignal = point.number();
    }
  }

  long samples() {
    return samples;
  }

  long signals() {
    return signals;
  }

  long unscored() {
    return unscored;
  }

  Optional<Point> firstSignal() {
    return firstSignal;
  }

  /** The number of the last sample that signalled, or 0. */
  long lastSignal() {
    return lastSignal;
  }
}
