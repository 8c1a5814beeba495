package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.covarion.api.diagnosis.Diagnosis;

/**
 * A panel for each chart with a figure for each component. The script draws the figures from {@link
 * PlotData}, in whose list of components each figure names its place.
 */
public final class ChartPanels {
  /** Of more components than this, only those with the most signals are shown unfolded. */
  private static final int MOST_SHOWN = 6;

  private ChartPanels() {}

  /** Returns the section, or nothing if there are no samples. */
  public static Html of(Run run) {
    if (run.size() == 0) {
      return Html.NONE;
    }
    return Html.section(
        "charts",
        "Charts",
        Tag.of("noscript").around(Html.aside("The plots need JavaScript; nothing else does.")),
        key(run),
        panels(run));
  }

  /** Returns the key's entry for samples that were left out, if there are any. */
  static Html leftOutKey(Run run) {
    return run.leftOut().isEmpty()
        ? Html.NONE
        : Tag.of("li").styled("key-left-out").text("Left out");
  }

  private static Html key(Run run) {
    Tag item = Tag.of("li");
    return Tag.of("ul")
        .styled("key")
        .around(
            item.styled("key-statistic").text("Statistic"),
            item.styled("key-limit").text("Limit"),
            item.styled("key-signal").text("Signal"),
            item.styled("key-edge").text("Off the scale"),
            leftOutKey(run),
            run.began().map(ChartPanels::changeKey).orElse(Html.NONE),
            item.styled("hint").text("Drag across a plot to zoom; point at a sample to read it."));
  }

  private static Html changeKey(Diagnosis.Began when) {
    return Html.join(
        Tag.of("li").styled("key-change").text("Change began"),
        when.earliest().equals(when.latest())
            ? Html.NONE
            : Tag.of("li").styled("key-change-set").text("Its 95% confidence set"));
  }

  private static Html panels(Run run) {
    List<Html> panels = new ArrayList<>();
    int first = 0;
    for (Track track : run.tracks()) {
      panels.add(
          Tag.of("article")
              .styled("panel")
              .around(
                  Tag.of("h3").around(Html.text(track.title() + " "), tally(track.signals())),
                  figures(track, first),
                  track.heading().rule().isPresent()
                      ? Html.aside(
                          "Under a rule, a point beyond a limit may signal only if it completes the"
                              + " rule's pattern.")
                      : Html.NONE));
      first += track.components().size();
    }
    return Html.each(panels::stream);
  }

  private static Html figures(Track track, int first) {
    List<Series> components = track.components();
    List<Integer> all = IntStream.range(0, components.size()).boxed().toList();
    Function<List<Integer>, Html> draw =
        some ->
            Html.each(() -> some.stream().map(k -> figure(track, components.get(k), first + k)));
    if (all.size() <= MOST_SHOWN) {
      return draw.apply(all);
    }
    ToIntFunction<Integer> signals = k -> components.get(k).signals().cardinality();
    List<Integer> ranked =
        all.stream().sorted(Comparator.comparingInt(signals).reversed()).toList();
    int signalling = (int) all.stream().mapToInt(signals).filter(count -> count > 0).count();
    int shown = Math.max(1, Math.min(MOST_SHOWN, signalling));
    String summary =
        Words.count(all.size() - shown, "more plot")
            + (signalling > shown
                ? ", " + (signalling - shown) + " with signals"
                : ", with no signal");
    return Html.join(
        draw.apply(ranked.subList(0, shown)),
        Tag.of("details")
            .around(
                Tag.of("summary").text(summary), draw.apply(ranked.subList(shown, all.size()))));
  }

  private static Html figure(Track track, Series series, int place) {
    Html caption =
        track.components().size() == 1
            ? Html.NONE
            : Tag.of("figcaption").around(Html.text(series.name() + " "), tally(series.signals()));
    return Tag.of("figure")
        .styled("component")
        .with("data-component", Integer.toString(place))
        .around(
            caption,
            Tag.of("div")
                .styled("plot")
                .with("role", "img")
                .with("aria-label", "Plot of " + track.nameOf(List.of(series)))
                .around());
  }

  private static Html tally(BitSet signals) {
    return signals.isEmpty()
        ? Tag.of("span").styled("tally").text("no signal")
        : Tag.of("span")
            .styled("tally signalled")
            .text(Words.count(signals.cardinality(), "signal"));
  }
}
