package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.covarion.api.internal.results.Comparison.Entry;
import org.covarion.api.internal.results.Comparison.Ranking;

/** Every chart against every change, with the best all-rounder first. */
public final class ComparisonOverview {
  /** The most changes that fit across a printed page. */
  private static final int MOST_COLUMNS = 5;

  /** A chart whose delay is at most this multiple of the winner's is shaded. */
  private static final double NEAR = 1.25;

  /** Past this many charts, those that are near the best for no change are folded away. */
  private static final int MOST_SHOWN = 10;

  private final Standings standings;

  private ComparisonOverview(Standings standings) {
    this.standings = standings;
  }

  /** Returns the section, or nothing if no chart was compared. */
  public static Html of(Standings standings) {
    return standings.rankings().isEmpty() ? Html.NONE : new ComparisonOverview(standings).section();
  }

  private Html section() {
    List<Ranking> rankings = standings.rankings();
    List<Entry> entries = rankings.stream().flatMap(each -> each.entries().stream()).toList();
    List<String> charts =
        entries.stream()
            .map(standings::name)
            .distinct()
            .sorted(Comparator.comparingDouble(this::worstRatio))
            .toList();
    List<String> shown =
        charts.stream()
            .filter(chart -> charts.indexOf(chart) < MOST_SHOWN || isEverNear(chart))
            .toList();
    List<String> rest = charts.stream().filter(chart -> !shown.contains(chart)).toList();
    return Html.section(
        "overview",
        "Every chart",
        Html.paragraph(
            standings.measure()
                + ", and that as a multiple of the best."
                + (rankings.size() > 1
                    ? " The charts are in the order of their worst multiple."
                    : "")),
        tables(shown),
        rest.isEmpty()
            ? Html.NONE
            : Tag.of("details")
                .around(
                    Tag.of("summary")
                        .text(
                            Words.count(rest.size(), "more chart")
                                + ", near the best for no change"),
                    tables(rest)),
        Html.aside(
            "Shaded: within "
                + Words.number(NEAR)
                + " times the best."
                + (entries.stream().anyMatch(Entry::screened)
                    ? " † Clearly not the best, so simulated only roughly."
                    : "")
                + (entries.stream().anyMatch(entry -> entry.arl().lowerBound())
                    ? " “More than” means that some runs were cut off before they signalled."
                    : "")));
  }

  private Html tables(List<String> charts) {
    List<Ranking> rankings = standings.rankings();
    int tables = (rankings.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
    IntUnaryOperator start = table -> table * rankings.size() / tables;
    return Html.each(
        () ->
            IntStream.range(0, tables)
                .mapToObj(k -> rankings.subList(start.applyAsInt(k), start.applyAsInt(k + 1)))
                .map(some -> table(charts, some)));
  }

  private boolean isEverNear(String chart) {
    return standings.rankings().stream()
        .anyMatch(
            ranking ->
                find(ranking, chart)
                    .filter(entry -> standings.ratio(ranking, entry) <= NEAR)
                    .isPresent());
  }

  private double worstRatio(String chart) {
    return standings.rankings().stream()
        .mapToDouble(
            ranking ->
                find(ranking, chart)
                    .map(entry -> standings.ratio(ranking, entry))
                    .orElse(Double.POSITIVE_INFINITY))
        .max()
        .orElseThrow();
  }

  private Optional<Entry> find(Ranking ranking, String chart) {
    return ranking.entries().stream()
        .filter(each -> standings.name(each).equals(chart))
        .findFirst();
  }

  private Html table(List<String> charts, List<Ranking> rankings) {
    Table table = new Table().textColumn("Chart");
    rankings.forEach(ranking -> table.numberColumn(ranking.shift()));
    for (String chart : charts) {
      List<Table.Cell> cells = new ArrayList<>(List.of(Table.Cell.of(chart)));
      for (Ranking ranking : rankings) {
        cells.add(find(ranking, chart).map(each -> cell(ranking, each)).orElse(Table.Cell.of("–")));
      }
      table.addCells(cells);
    }
    return table.html();
  }

  private Table.Cell cell(Ranking ranking, Entry entry) {
    double ratio = standings.ratio(ranking, entry);
    String multiple = ratio < 10 ? String.format(Locale.ROOT, "%.2f", ratio) : Words.roughly(ratio);
    return new Table.Cell(
        Html.join(
            Html.text((entry.screened() ? "† " : "") + standings.delay(entry).text()),
            Tag.of("small").text(ratio == 1 ? "best" : "×" + multiple)),
        ratio == 1 ? "best" : ratio <= NEAR ? "near" : "");
  }
}
