package org.covarion.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.covarion.api.model.Baseline;

/** Draws a control ellipse and its points. */
final class EllipsePlot {

  /** A wild point is drawn at the edge, rather than let it shrink the ellipse by more than this. */
  private static final double FARTHEST = 5;

  /** More labels than this would cover each other. */
  private static final int MOST_LABELLED = 12;

  private final Run run;
  private final Plane plane;
  private final double correlation;
  private final double radius;
  private final List<Mark> marks;
  private final Scale across;
  private final Scale up;

  /** The sample at an index, in standard deviations from the centre. */
  record Mark(int index, double x, double y) {}

  private enum Kind {
    KEPT("kept", Symbol.DOT),
    LEFT_OUT("left-out", Symbol.CROSS),
    SIGNAL("signal", Symbol.DIAMOND);

    private final String style;
    private final Symbol symbol;

    Kind(String style, Symbol symbol) {
      this.style = style;
      this.symbol = symbol;
    }
  }

  /** The ellipse reaches {@code radius} standard deviations along each axis. */
  EllipsePlot(Run run, Baseline baseline, Pair pair, double radius, List<Mark> marks) {
    this.run = run;
    this.radius = radius;
    this.marks = marks;
    correlation = pair.correlation();
    plane = new Plane(baseline, pair, span(Mark::x), span(Mark::y));
    across = plane.across();
    up = plane.up();
  }

  private Plane.Span span(ToDoubleFunction<Mark> z) {
    double low =
        Math.max(marks.stream().mapToDouble(z).reduce(-radius, Math::min), -FARTHEST * radius);
    double high =
        Math.min(marks.stream().mapToDouble(z).reduce(radius, Math::max), FARTHEST * radius);
    return new Plane.Span(low, high);
  }

  Html html() {
    long off = marks.stream().filter(m -> !across.shows(m.x()) || !up.shows(m.y())).count();
    Plane.Span reach = Plane.Span.around(0, radius);
    Tag item = Tag.of("li");
    return Tag.of("figure")
        .around(
            Tag.of("ul")
                .styled("key")
                .around(
                    item.styled("key-point").text("Sample"),
                    item.styled("key-limit").text("Limit"),
                    item.styled("key-signal").text("Signal"),
                    ChartPanels.leftOutKey(run)),
            plane.svg(
                "Control ellipse",
                plane.ellipse("limit", reach, reach, correlation),
                points(),
                labels()),
            off == 0
                ? Html.NONE
                : Html.aside(
                    "Off the scale, and drawn at its edge: " + Words.count(off, "point") + "."));
  }

  /** Of the points of a kind that fall on one pixel, only the first is drawn. */
  private Html points() {
    return Html.each(
        () ->
            Arrays.stream(Kind.values())
                .map(
                    kind ->
                        Frame.path(
                            kind.style,
                            kind.symbol.at(
                                marks.stream()
                                    .filter(mark -> kind(mark) == kind)
                                    .map(this::wholePixel)))));
  }

  private Html labels() {
    List<Mark> notable = marks.stream().filter(mark -> kind(mark) != Kind.KEPT).toList();
    return notable.size() > MOST_LABELLED
        ? Html.NONE
        : Html.each(() -> notable.stream().map(this::label));
  }

  private Html label(Mark mark) {
    double x = across.pixel(mark.x());
    boolean onTheRight = x < Plane.FRAME.right() - 110;
    return Frame.text(
            x + (onTheRight ? 9 : -9), up.pixel(mark.y()) + 4, onTheRight ? "start" : "end")
        .styled("label")
        .text(run.label(mark.index()));
  }

  private Kind kind(Mark mark) {
    if (run.leftOut().containsKey(mark.index())) {
      return Kind.LEFT_OUT;
    }
    return run.signals().get(mark.index()) ? Kind.SIGNAL : Kind.KEPT;
  }

  private String wholePixel(Mark mark) {
    return Frame.at(Math.rint(across.pixel(mark.x())), Math.rint(up.pixel(mark.y())));
  }
}
