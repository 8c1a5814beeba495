package org.covarion.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.model.Baseline;

/** The ellipses of the pair of variables at fault, in control and since the change. */
final class BeforeAndAfter {
  /** The root of the 95% point of χ² with two degrees of freedom. */
  private static final double RADIUS = Math.sqrt(-2 * Math.log(0.05));

  private BeforeAndAfter() {}

  /** Returns the section for a diagnosis that names a variable, or nothing if it has no pair. */
  static Html of(Diagnosis diagnosis) {
    Baseline before = diagnosis.before();
    if (before.dimension() < 2 || diagnosis.after().isEmpty()) {
      return Html.NONE;
    }
    List<Integer> named =
        Changes.variables(diagnosis).stream().map(before.variables()::indexOf).toList();
    int k = named.get(0);
    int l = named.size() > 1 ? named.get(1) : closest(before, k);
    Pair pair = new Pair(k, l, before.correlation(k, l));
    String choice =
        named.size() > 1
            ? pair.names(before) + " have the clearest changes. "
            : "%s changed, and %s is the variable most correlated with it. "
                .formatted(before.variables().get(k), before.variables().get(l));
    return Html.section(
        "pair",
        "Before and after",
        Html.paragraph(
            (before.dimension() > 2 ? "Of the " + before.dimension() + " variables, " + choice : "")
                + "Each ellipse holds 95% of single rows, if they are normal."),
        figure(before, diagnosis.after().orElseThrow(), pair));
  }

  private static int closest(Baseline baseline, int k) {
    return IntStream.range(0, baseline.dimension())
        .filter(l -> l != k)
        .boxed()
        .max(Comparator.comparingDouble(l -> Math.abs(baseline.correlation(k, l))))
        .orElseThrow();
  }

  private static Html figure(Baseline before, Baseline after, Pair pair) {
    Plane.Span usual = Plane.Span.around(0, RADIUS);
    Plane.Span x = span(before, after, pair.first());
    Plane.Span y = span(before, after, pair.second());
    Plane plane = new Plane(before, pair, usual.and(x), usual.and(y));
    double correlation = after.correlation(pair.first(), pair.second());
    return Tag.of("figure")
        .around(
            Tag.of("ul")
                .styled("key")
                .around(
                    key("before", Symbol.DOT, "Before", pair.correlation()),
                    key("after", Symbol.CROSS, "After", correlation)),
            plane.svg(
                "Ellipses before and after the change",
                plane.ellipse("after", x, y, correlation),
                plane.ellipse("before", usual, usual, pair.correlation()),
                centre("before", Symbol.DOT, plane.place(0, 0)),
                centre("after", Symbol.CROSS, plane.place(x.middle(), y.middle()))));
  }

  private static Plane.Span span(Baseline before, Baseline after, int k) {
    double unit = before.standardDeviation(k);
    return Plane.Span.around(
        (after.mean()[k] - before.mean()[k]) / unit, RADIUS * after.standardDeviation(k) / unit);
  }

  private static Html key(String style, Symbol symbol, String name, double correlation) {
    return Frame.keyEntry(
        Html.join(Frame.path(style, "M1 1h34v12h-34z"), centre(style, symbol, "18 7")),
        name + String.format(Locale.ROOT, " (correlation %.2f)", correlation));
  }

  private static Html centre(String style, Symbol symbol, String place) {
    return Frame.path("centre-" + style, symbol.at(Stream.of(place)));
  }
}
