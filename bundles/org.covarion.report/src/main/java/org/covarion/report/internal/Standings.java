package org.covarion.report.internal;

import java.util.Comparator;
import java.util.List;
import org.covarion.api.internal.results.Comparison;
import org.covarion.api.internal.results.Comparison.Entry;
import org.covarion.api.internal.results.Comparison.Ranking;
import org.covarion.api.model.Estimate;

/** A comparison in the unit that is fair to it: samples, or rows if the subgroup sizes differ. */
public final class Standings {
  private final boolean byRows;
  private final List<Ranking> rankings;

  /** Ranks the charts, leaving out any change that has none. */
  public Standings(Comparison comparison) {
    byRows = comparison.sizes().size() > 1;
    Comparator<Entry> quickest = Comparator.comparingDouble(entry -> delay(entry).value());
    rankings =
        comparison.rankings().stream()
            .filter(each -> !each.entries().isEmpty())
            .map(
                each ->
                    new Ranking(
                        each.shift(),
                        each.entries().stream().sorted(quickest).toList(),
                        each.misleading()))
            .toList();
  }

  /** Each has at least one entry, and the quickest first. */
  List<Ranking> rankings() {
    return rankings;
  }

  /** The unit of a delay, in the plural. */
  String unit() {
    return byRows ? "rows" : "samples";
  }

  /** The heading for delays. */
  String measure() {
    return byRows ? "Rows to signal" : "Samples to signal";
  }

  String name(Entry entry) {
    return byRows ? entry.chart() + ", n = " + entry.size() : entry.chart();
  }

  Estimate delay(Entry entry) {
    return byRows ? entry.rows() : entry.arl();
  }

  double delay(Entry entry, Comparison.CurvePoint point) {
    return (byRows ? entry.size() : 1) * point.arl().value();
  }

  /** Returns a delay as a multiple of the winner's. */
  double ratio(Ranking ranking, Entry entry) {
    return delay(entry).value() / delay(ranking.entries().get(0)).value();
  }

  /** Whether a delay is within two standard errors of the winner's. */
  boolean ties(Ranking ranking, Entry entry) {
    Estimate best = delay(ranking.entries().get(0));
    Estimate other = delay(entry);
    return other.value() - best.value()
        <= 2 * Math.hypot(best.standardError(), other.standardError());
  }
}
