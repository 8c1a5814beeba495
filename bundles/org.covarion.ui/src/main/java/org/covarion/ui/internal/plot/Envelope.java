package org.covarion.ui.internal.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;

/**
 * A stretch of a series, reduced to at most one bin for each column of pixels. Each bin keeps its
 * extremes and its signals, so that no spike is lost and drawing costs the same for any number of
 * samples.
 */
final class Envelope {
  private final Span span;
  private final List<Bin> bins = new ArrayList<>();
  private final DoubleSummaryStatistics finite = new DoubleSummaryStatistics();

  /**
   * Neighbouring samples. A value is NaN if none of them has one.
   *
   * @param least the least statistic
   * @param most the greatest
   * @param shown the reading that stands for them all
   * @param position the sample of that reading: one that signals if any does, and of those the
   *     highest
   */
  record Bin(double least, double most, Reading shown, int position) {}

  Envelope(List<Point> points, Series series, Span span, int columns) {
    this.span = span;
    int count = Math.min(span.count(), columns);
    for (int bin = 0; bin < count; bin++) {
      int from = start(bin, count);
      double least = Double.NaN;
      double most = Double.NaN;
      Reading shown = series.at(points.get(from));
      int position = from;
      for (int at = from; at < start(bin + 1, count); at++) {
        Reading reading = series.at(points.get(at));
        double value = reading.statistic();
        least = Double.isNaN(least) || value < least ? value : least;
        most = Double.isNaN(most) || value > most ? value : most;
        if (outranks(reading, shown)) {
          shown = reading;
          position = at;
        }
      }
      bins.add(new Bin(least, most, shown, position));
      DoubleStream.of(least, most, shown.lower(), shown.upper())
          .filter(Double::isFinite)
          .forEach(finite);
    }
  }

  private static boolean outranks(Reading reading, Reading other) {
    if (reading.signal() != other.signal()) {
      return reading.signal();
    }
    return reading.statistic() > other.statistic()
        || (Double.isNaN(other.statistic()) && !Double.isNaN(reading.statistic()));
  }

  private int start(int bin, int count) {
    return span.first() + (int) ((long) bin * span.count() / count);
  }

  List<Bin> bins() {
    return bins;
  }

  /** Returns the bin at a part of the way across. */
  Bin at(double part) {
    return bins.get(Math.max(0, Math.min(bins.size() - 1, (int) (part * bins.size()))));
  }

  /**
   * Returns an axis for its statistics and limits, which is logarithmic if that is asked for and
   * can be.
   */
  Axis axis(boolean logarithmic) {
    return finite.getCount() == 0
        ? Axis.around(0, 1, false)
        : Axis.around(finite.getMin(), finite.getMax(), logarithmic && finite.getMin() > 0);
  }
}
