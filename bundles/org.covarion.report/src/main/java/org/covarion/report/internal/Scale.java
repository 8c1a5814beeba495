package org.covarion.report.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One axis of a drawing, which turns standard deviations from a centre into pixels.
 *
 * @param low the least value shown, in standard deviations
 * @param high the greatest
 * @param from the pixel of the least
 * @param to the pixel of the greatest
 */
record Scale(double centre, double deviation, double low, double high, double from, double to) {
  private static final int MOST_TICKS = 6;

  /** A round value in the variable's own units, and its pixel. */
  record Tick(String text, double pixel) {}

  /** A value that is off the scale goes to its end. */
  double pixel(double z) {
    return from + (to - from) * Math.max(0, Math.min(1, (z - low) / (high - low)));
  }

  boolean shows(double z) {
    return z >= low && z <= high;
  }

  /** Returns round values for a scale whose z is their logarithm to base 10. */
  List<Tick> logTicks() {
    List<Integer> factors = high - low < 3.2 ? List.of(1, 2, 5) : List.of(1);
    return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
        .boxed()
        .flatMap(power -> factors.stream().map(factor -> factor * Math.pow(10, power)))
        .filter(value -> shows(Math.log10(value)))
        .map(value -> new Tick(Words.roughly(value), pixel(Math.log10(value))))
        .toList();
  }

  /** Returns the multiples of a step of 1, 2 or 5 times a power of ten. */
  List<Tick> ticks() {
    double least = (high - low) * deviation / MOST_TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * DoubleStream.of(1, 2, 5).filter(f -> f * power >= least).findFirst().orElse(10);
    double first = Math.ceil((centre + low * deviation) / step);
    return IntStream.rangeClosed(0, MOST_TICKS)
        .mapToDouble(k -> (first + k) * step)
        .filter(value -> shows((value - centre) / deviation))
        .mapToObj(value -> new Tick(Words.number(value, step), pixel((value - centre) / deviation)))
        .toList();
  }
}
