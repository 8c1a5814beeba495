package org.covarion.report.internal;

import java.util.BitSet;

/**
 * A panel for each chart with a figure for each component. The script draws the figures from {@link
 * PlotData}, which lists the components in the same order.
 */
public final class ChartPanels {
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
        key(),
        Html.each(() -> run.tracks().stream().map(ChartPanels::panel)));
  }

  private static Html key() {
    Tag item = Tag.of("li");
    return Tag.of("ul")
        .styled("key")
        .around(
            item.styled("key-statistic").text("Statistic"),
            item.styled("key-limit").text("Limit"),
            item.styled("key-signal").text("Signal"),
            item.styled("key-edge").text("Off the scale"),
            item.styled("hint").text("Drag across a plot to zoom; point at a sample to read it."));
  }

  private static Html panel(Track track) {
    return Tag.of("article")
        .styled("panel")
        .around(
            Tag.of("h3").around(Html.text(track.title() + " "), tally(track.signals())),
            Html.each(() -> track.components().stream().map(series -> figure(track, series))));
  }

  private static Html figure(Track track, Series series) {
    Html caption =
        track.components().size() == 1
            ? Html.NONE
            : Tag.of("figcaption").around(Html.text(series.name() + " "), tally(series.signals()));
    return Tag.of("figure")
        .styled("component")
        .around(
            caption,
            Tag.of("div")
                .styled("plot")
                .with("role", "img")
                .with("aria-label", "Plot of " + track.nameOf(series))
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
