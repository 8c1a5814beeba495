package org.covarion.ui.internal.plot;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A vertical scale.
 *
 * @param low the value at its foot, or the logarithm of that
 * @param high the same at its top
 * @param logarithmic whether it is logarithmic
 */
record Axis(double low, double high, boolean logarithmic) {
  private static final double ROOM = 0.07;

  /** Returns an axis with some room beyond two values. */
  static Axis around(double least, double most, boolean logarithmic) {
    double low = logarithmic ? Math.log10(least) : least;
    double high = logarithmic ? Math.log10(most) : most;
    double room = high > low ? ROOM * (high - low) : Math.max(1, Math.abs(high) * ROOM);
    return new Axis(low - room, high + room, logarithmic);
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is no less than a length. */
  static double step(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(each -> each * power)
        .filter(each -> each >= least)
        .findFirst()
        .orElse(10 * power);
  }

  /** Returns how far up a value is, from 0 to 1. An infinite one is at the edge. */
  double part(double value) {
    double scaled = logarithmic ? Math.log10(Math.max(0, value)) : value;
    return Math.max(0, Math.min(1, (scaled - low) / (high - low)));
  }

  /** Returns about so many round values on it, at most. */
  double[] ticks(int most) {
    boolean decades = logarithmic && high - low >= 2;
    double from = logarithmic && !decades ? Math.pow(10, low) : low;
    double to = logarithmic && !decades ? Math.pow(10, high) : high;
    double step = Math.max(decades ? 1 : 0, step((to - from) / Math.max(2, most)));
    double first = Math.ceil(from / step);
    return IntStream.rangeClosed(0, most + 1)
        .mapToDouble(i -> (first + i) * step)
        .filter(tick -> tick <= to)
        .map(tick -> decades ? Math.pow(10, tick) : tick)
        .toArray();
  }
}
