package org.covarion.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.Numbers;
import org.covarion.api.internal.results.Comparison;
import org.covarion.api.model.Estimate;
import org.covarion.cli.Text;

/** The rankings of a comparison, for people. */
public final class ComparisonText {
  private ComparisonText() {}

  /** Prints the best few charts for each change. */
  public static void print(Text text, Comparison comparison, int top) {
    boolean byRows = comparison.sizes().size() > 1;
    int first = comparison.sizes().get(0);
    text.line(
        "%s at an ARL0 of %s for %s, with known parameters. %s to a signal, from %s:"
            .formatted(
                Text.count(comparison.rankings().get(0).entries().size(), "chart"),
                Numbers.rounded(comparison.target().arl0(), 4),
                first == 1 ? "individuals" : "subgroups of " + first,
                byRows ? "Rows" : "Samples",
                comparison.warmUp() == 0
                    ? "the zero state"
                    : "a change after " + Text.count(comparison.warmUp(), "sample")));
    for (Comparison.Ranking ranking : comparison.rankings()) {
      text.line("");
      text.line(ranking.shift());
      List<List<String>> rows = new ArrayList<>();
      for (Comparison.Entry entry : ranking.entries().stream().limit(top).toList()) {
        rows.add(
            List.of(
                Integer.toString(rows.size() + 1),
                entry.chart() + (byRows ? ", n = " + entry.size() : ""),
                (byRows ? entry.rows() : entry.arl()).text(),
                entry.screened() ? "rough" : ""));
      }
      text.table(rows);
      ranking.misleading().ifPresent(pair -> text.line(misleading(pair)));
    }
  }

  private static String misleading(Comparison.Misleading pair) {
    Estimate chance = pair.chance();
    return "  With %s and %s together, the wrong one signals first in %s per cent of runs."
        .formatted(
            pair.meanChart(),
            pair.covarianceChart(),
            new Estimate(100 * chance.value(), 100 * chance.standardError(), false).text());
  }
}
