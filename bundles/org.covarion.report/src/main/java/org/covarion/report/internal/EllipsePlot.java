package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covarion.api.Numbers;
import org.covarion.api.model.Baseline;

/** Draws a control ellipse and its points as SVG, which needs no script and prints sharply. */
final class EllipsePlot {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 460;
  private static final int LEFT = 90;
  private static final int RIGHT = WIDTH - 40;
  private static final int TOP = 12;
  private static final int BOTTOM = HEIGHT - 48;
  private static final int CORNERS = 120;

  /** A wild point is drawn at the edge, rather than let it shrink the ellipse by more than this. */
  private static final double FARTHEST = 5;

  /** More labels than this would cover each other. */
  private static final int MOST_LABELLED = 12;

  private final Run run;
  private final List<String> names;
  private final double correlation;
  private final double radius;
  private final List<Mark> marks;
  private final Scale across;
  private final Scale up;

  /** The sample at an index, in standard deviations from the centre. */
  record Mark(int index, double x, double y) {}

  private enum Kind {
    KEPT("kept", "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0"),
    LEFT_OUT("left-out", "m-4-4l8 8m0-8l-8 8"),
    SIGNAL("signal", "m0-6l6 6-6 6-6-6z");

    private final String style;
    private final String outline;

    Kind(String style, String outline) {
      this.style = style;
      this.outline = outline;
    }
  }

  /** The ellipse reaches {@code radius} standard deviations along each axis. */
  EllipsePlot(Run run, Baseline baseline, Pair pair, double radius, List<Mark> marks) {
    this.run = run;
    this.radius = radius;
    this.marks = marks;
    names =
        List.of(baseline.variables().get(pair.first()), baseline.variables().get(pair.second()));
    correlation = pair.correlation();
    across = scale(baseline, pair.first(), Mark::x, LEFT, RIGHT);
    up = scale(baseline, pair.second(), Mark::y, BOTTOM, TOP);
  }

  private Scale scale(Baseline baseline, int k, ToDoubleFunction<Mark> z, int from, int to) {
    double low =
        Math.max(marks.stream().mapToDouble(z).reduce(-radius, Math::min), -FARTHEST * radius);
    double high =
        Math.min(marks.stream().mapToDouble(z).reduce(radius, Math::max), FARTHEST * radius);
    double margin = (high - low) * 0.07;
    return new Scale(
        baseline.mean()[k], baseline.standardDeviation(k), low - margin, high + margin, from, to);
  }

  Html html() {
    long off = marks.stream().filter(m -> !across.shows(m.x()) || !up.shows(m.y())).count();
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
            Tag.of("svg")
                .with("viewBox", "0 0 " + WIDTH + " " + HEIGHT)
                .with("role", "img")
                .with("aria-label", "Control ellipse of " + Words.list(names))
                .around(axes(), ellipse(), points(), labels()),
            off == 0
                ? Html.NONE
                : Html.aside(
                    "Off the scale, and drawn at its edge: " + Words.count(off, "point") + "."));
  }

  private Html axes() {
    List<Html> parts = new ArrayList<>();
    for (Scale.Tick tick : across.ticks()) {
      parts.add(path("grid", "M" + at(tick.pixel(), TOP) + "V" + BOTTOM));
      parts.add(text(tick.pixel(), BOTTOM + 18, "middle").text(tick.text()));
    }
    for (Scale.Tick tick : up.ticks()) {
      parts.add(path("grid", "M" + at(LEFT, tick.pixel()) + "H" + RIGHT));
      parts.add(text(LEFT - 6, tick.pixel() + 4, "end").text(tick.text()));
    }
    parts.add(path("frame", "M" + at(LEFT, TOP) + "H" + RIGHT + "V" + BOTTOM + "H" + LEFT + "z"));
    parts.add(text((LEFT + RIGHT) / 2.0, HEIGHT - 8, "middle").text(names.get(0)));
    parts.add(
        text(-(TOP + BOTTOM) / 2.0, 14, "middle")
            .with("transform", "rotate(-90)")
            .text(names.get(1)));
    return Html.each(parts::stream);
  }

  /** With cos φ the correlation, the ellipse is (cos t, cos(t − φ)) times its radius. */
  private Html ellipse() {
    double phase = Math.acos(correlation);
    return path(
        "limit",
        IntStream.range(0, CORNERS)
            .mapToDouble(k -> 2 * Math.PI * k / CORNERS)
            .mapToObj(t -> place(radius * Math.cos(t), radius * Math.cos(t - phase)))
            .collect(Collectors.joining("L", "M", "z")));
  }

  /** Of the points of a kind that fall on one pixel, only the first is drawn. */
  private Html points() {
    return Html.each(
        () ->
            Arrays.stream(Kind.values())
                .map(
                    kind ->
                        path(
                            kind.style,
                            marks.stream()
                                .filter(mark -> kind(mark) == kind)
                                .map(this::wholePixel)
                                .distinct()
                                .map(pixel -> "M" + pixel + kind.outline)
                                .collect(Collectors.joining()))));
  }

  private Html labels() {
    List<Mark> notable = marks.stream().filter(mark -> kind(mark) != Kind.KEPT).toList();
    return notable.size() > MOST_LABELLED
        ? Html.NONE
        : Html.each(() -> notable.stream().map(this::label));
  }

  private Html label(Mark mark) {
    double x = across.pixel(mark.x());
    boolean onTheRight = x < RIGHT - 110;
    return text(x + (onTheRight ? 9 : -9), up.pixel(mark.y()) + 4, onTheRight ? "start" : "end")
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
    return at(Math.rint(across.pixel(mark.x())), Math.rint(up.pixel(mark.y())));
  }

  private String place(double x, double y) {
    return at(across.pixel(x), up.pixel(y));
  }

  private static String at(double x, double y) {
    return Numbers.rounded(x, 4) + " " + Numbers.rounded(y, 4);
  }

  private static Html path(String style, String outline) {
    return Tag.of("path").styled(style).with("d", outline).around();
  }

  private static Tag text(double x, double y, String anchor) {
    return Tag.of("text")
        .with("x", Numbers.rounded(x, 4))
        .with("y", Numbers.rounded(y, 4))
        .with("text-anchor", anchor);
  }
}
