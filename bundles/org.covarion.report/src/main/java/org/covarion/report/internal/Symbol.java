package org.covarion.report.internal;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shapes that mark points in a drawing. */
enum Symbol {
  DOT("m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0"),
  DISC("m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0"),
  SQUARE("m-3.5-3.5h7v7h-7z"),
  UP("m0-5l5 8.5h-10z"),
  DOWN("m0 5l5-8.5h-10z"),
  DIAMOND("m0-6l6 6-6 6-6-6z"),
  CROSS("m-4-4l8 8m0-8l-8 8");

  private final String outline;

  Symbol(String outline) {
    this.outline = outline;
  }

  /** Returns an SVG path with this shape at each of some places. */
  String at(Stream<String> places) {
    return places.distinct().map(place -> "M" + place + outline).collect(Collectors.joining());
  }
}
