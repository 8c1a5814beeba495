package org.covarion.report.internal;

import java.util.List;
import org.covarion.api.internal.results.Comparison;
import org.covarion.api.internal.results.Comparison.Entry;
import org.covarion.api.internal.results.Comparison.Misleading;
import org.covarion.api.internal.results.Comparison.Ranking;
import org.covarion.api.model.Estimate;

/** The parts of a comparison that are told in words. */
public final class ComparisonSections {
  private ComparisonSections() {}

  /** Returns the winner for each change, and how far behind the next chart is. */
  public static Html verdict(Standings standings) {
    List<Ranking> rankings = standings.rankings();
    Table table =
        new Table()
            .textColumn("Change")
            .textColumn("Quickest chart")
            .numberColumn(standings.measure())
            .textColumn("Next best");
    for (Ranking ranking : rankings) {
      Entry best = ranking.entries().get(0);
      table.addCells(
          List.of(
              Table.Cell.of(ranking.shift()),
              new Table.Cell(Tag.of("strong").text(standings.name(best)), ""),
              Table.Cell.of(standings.delay(best).text()),
              Table.Cell.of(runnerUp(standings, ranking))));
    }
    return (rankings.isEmpty() ? Outcome.UNJUDGED : Outcome.QUIET)
        .verdict(
            headline(standings),
            rankings.isEmpty()
                ? Html.NONE
                : Html.join(
                    table.html(),
                    Html.aside(
                        "Each figure is the average number of %s from the change to the signal, with"
                                .formatted(standings.unit())
                            + " its standard error. Every chart was set to the same false-alarm"
                            + " rate.")));
  }

  private static String headline(Standings standings) {
    int changes = standings.rankings().size();
    List<String> winners =
        standings.rankings().stream()
            .map(ranking -> standings.name(ranking.entries().get(0)))
            .distinct()
            .toList();
    if (winners.isEmpty()) {
      return "No chart could be compared";
    }
    return winners.size() > 1
        ? "The quickest chart depends on the change"
        : winners.get(0) + " comes first" + (changes > 1 ? " for every change" : "");
  }

  private static String runnerUp(Standings standings, Ranking ranking) {
    if (ranking.entries().size() < 2) {
      return "–";
    }
    Entry next = ranking.entries().get(1);
    String lag =
        standings.ties(ranking, next)
            ? "too close to call"
            : (next.arl().lowerBound() ? "at least " : "")
                + Words.roughly(100 * (standings.ratio(ranking, next) - 1))
                + "% longer";
    return standings.name(next) + " (" + lag + ")";
  }

  /** Returns the chances of a misleading signal, or nothing if none was found. */
  public static Html misleading(Comparison comparison) {
    List<Ranking> rankings =
        comparison.rankings().stream().filter(each -> each.misleading().isPresent()).toList();
    Table table =
        new Table()
            .textColumn("Change")
            .textColumn("Chart for the mean")
            .textColumn("Chart for the covariance")
            .numberColumn("Chance, %");
    for (Ranking ranking : rankings) {
      Misleading pair = ranking.misleading().orElseThrow();
      Estimate chance = pair.chance();
      Estimate percent =
          new Estimate(100 * chance.value(), 100 * chance.standardError(), chance.lowerBound());
      table.addRow(
          List.of(ranking.shift(), pair.meanChart(), pair.covarianceChart(), percent.text()));
    }
    return rankings.isEmpty()
        ? Html.NONE
        : Html.section(
            "misleading",
            "Misleading signals",
            Html.paragraph(
                "When one chart watches the mean and another the covariance, the first signal can"
                    + " come from the wrong one alone, and send the search for a cause astray."),
            table.html());
  }
}
