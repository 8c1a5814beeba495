package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.covarion.api.internal.results.Comparison.CurvePoint;
import org.covarion.api.internal.results.Comparison.Entry;
import org.covarion.api.internal.results.Comparison.Ranking;

/** For each change, how the delay of the best few charts falls as the change grows. */
public final class RunLengthCurves {
  private static final Frame FRAME = new Frame(460, 320, 64, 20);

  /** Each curve has its own mark, as well as the colour and dashes of its class in the style. */
  private static final List<Symbol> SYMBOLS =
      List.of(Symbol.DISC, Symbol.SQUARE, Symbol.UP, Symbol.DIAMOND, Symbol.DOWN, Symbol.CROSS);

  private final Standings standings;

  /** Every chart that has a curve. If they are few, each looks the same in every figure. */
  private final List<String> charts;

  private RunLengthCurves(Standings standings) {
    this.standings = standings;
    charts =
        standings.rankings().stream()
            .flatMap(ranking -> drawn(ranking).stream())
            .map(standings::name)
            .distinct()
            .toList();
  }

  /** Returns the section, or nothing if there are no curves. */
  public static Html of(Standings standings) {
    RunLengthCurves curves = new RunLengthCurves(standings);
    return curves.charts.isEmpty()
        ? Html.NONE
        : Html.section(
            "curves",
            "Smaller changes",
            Html.paragraph(
                "The best few charts, as each change grows to its full size. Lower is quicker."),
            Tag.of("div")
                .styled("figures")
                .around(Html.each(() -> standings.rankings().stream().map(curves::figure))));
  }

  private static List<Entry> drawn(Ranking ranking) {
    return ranking.entries().stream().filter(entry -> !points(entry).isEmpty()).toList();
  }

  private static List<CurvePoint> points(Entry entry) {
    return entry.curve().stream()
        .filter(point -> point.arl().value() > 0 && Double.isFinite(point.arl().value()))
        .sorted(Comparator.comparingDouble(CurvePoint::part))
        .toList();
  }

  private Html figure(Ranking ranking) {
    List<Entry> entries = drawn(ranking);
    if (entries.isEmpty()) {
      return Html.NONE;
    }
    DoubleSummaryStatistics heights =
        entries.stream()
            .flatMapToDouble(entry -> points(entry).stream().mapToDouble(at -> height(entry, at)))
            .summaryStatistics();
    Scale across = FRAME.across(0, 100, -0.04, 1.04);
    Scale up = FRAME.up(0, 1, heights.getMin() - 0.2, heights.getMax() + 0.2);
    List<Html> curves = new ArrayList<>();
    List<Html> key = new ArrayList<>();
    for (int rank = 0; rank < entries.size(); rank++) {
      Entry entry = entries.get(rank);
      String name = standings.name(entry);
      int look = (charts.size() <= SYMBOLS.size() ? charts.indexOf(name) : rank) % SYMBOLS.size();
      List<String> places =
          points(entry).stream()
              .map(at -> Frame.at(across.pixel(at.part()), up.pixel(height(entry, at))))
              .toList();
      curves.add(0, curve(look, places, places));
      key.add(Frame.keyEntry(curve(look, List.of("0 7", "36 7"), List.of("18 7")), name));
    }
    Html axes =
        FRAME.axes(
            across.ticks(),
            "Part of the change, %",
            up.logTicks(),
            standings.measure() + " (log scale)");
    boolean cut =
        entries.stream()
            .flatMap(each -> each.curve().stream())
            .anyMatch(at -> at.arl().lowerBound());
    return Tag.of("figure")
        .around(
            Tag.of("h3").text(ranking.shift()),
            FRAME.svg("Run lengths for " + ranking.shift(), axes, Html.each(curves::stream)),
            Tag.of("ul").styled("key").around(Html.each(key::stream)),
            cut
                ? Html.aside("Some runs were cut off, so the highest points are too low.")
                : Html.NONE);
  }

  private double height(Entry entry, CurvePoint point) {
    return Math.log10(standings.delay(entry, point));
  }

  private static Html curve(int look, List<String> line, List<String> marks) {
    return Tag.of("g")
        .styled("curve look-" + look)
        .around(
            Frame.path("line", "M" + String.join("L", line)),
            Frame.path("marks", SYMBOLS.get(look).at(marks.stream())));
  }
}
