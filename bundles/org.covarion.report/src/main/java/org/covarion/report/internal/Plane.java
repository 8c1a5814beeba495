package org.covarion.report.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covarion.api.model.Baseline;

/** The plane of two variables, measured in standard deviations from the centre of a baseline. */
final class Plane {
  static final Frame FRAME = new Frame(640, 460, 90, 40);

  private static final int CORNERS = 120;

  private final List<String> names;
  private final Scale across;
  private final Scale up;

  /** The values along one axis that must be shown. */
  record Span(double low, double high) {
    /** The values within a distance of a centre. */
    static Span around(double centre, double reach) {
      return new Span(centre - reach, centre + reach);
    }

    double middle() {
      return (low + high) / 2;
    }

    Span and(Span other) {
      return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    private Span padded() {
      double margin = (high - low) * 0.07;
      return new Span(low - margin, high + margin);
    }
  }

  Plane(Baseline baseline, Pair pair, Span first, Span second) {
    int k = pair.first();
    int l = pair.second();
    double[] mean = baseline.mean();
    Span x = first.padded();
    Span y = second.padded();
    names = List.of(baseline.variables().get(k), baseline.variables().get(l));
    across = FRAME.across(mean[k], baseline.standardDeviation(k), x.low(), x.high());
    up = FRAME.up(mean[l], baseline.standardDeviation(l), y.low(), y.high());
  }

  Scale across() {
    return across;
  }

  Scale up() {
    return up;
  }

  /** Returns the drawing, with its axes in the variables' own units. */
  Html svg(String kind, Html... content) {
    return FRAME.svg(
        kind + " of " + Words.list(names),
        FRAME.axes(across.ticks(), names.get(0), up.ticks(), names.get(1)),
        Html.join(content));
  }

  /**
   * Returns the ellipse that just fills two spans. With cos φ the correlation, it is (cos t, cos(t
   * − φ)), stretched to fit.
   */
  Html ellipse(String style, Span x, Span y, double correlation) {
    double phase = Math.acos(Math.max(-1, Math.min(1, correlation)));
    return Frame.path(
        style,
        IntStream.range(0, CORNERS)
            .mapToDouble(k -> 2 * Math.PI * k / CORNERS)
            .mapToObj(t -> place(within(x, Math.cos(t)), within(y, Math.cos(t - phase))))
            .collect(Collectors.joining("L", "M", "z")));
  }

  String place(double x, double y) {
    return Frame.at(across.pixel(x), up.pixel(y));
  }

  private static double within(Span span, double cosine) {
    return span.low() + (span.high() - span.low()) * (1 + cosine) / 2;
  }
}
