package org.covarion.workflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.api.Spec;
import org.covarion.api.chart.ChartProvider;
import org.covarion.api.chart.Situation;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.ChartChoice;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.runtime.ProviderException;

/**
 * Chooses one chart for the mean and one for the covariance: of those that suit the process, the
 * ones that declare the highest preference.
 */
final class DefaultCharts {
  private DefaultCharts() {}

  /** Returns the chart for the mean and then that for the covariance, as far as there are any. */
  static List<ChartChoice> preferred(Catalogue catalogue, Situation situation, Advice advice) {
    List<ChartChoice> suitable = new ArrayList<>();
    for (Installed<ChartProvider> provider : catalogue.all(Kind.CHART)) {
      try {
        ChartChoice chart = ChartChoice.of(catalogue, Spec.parse(provider.description().id()));
        if (chart.traits().preference(situation) > 0) {
          suitable.add(chart);
        }
      } catch (ProviderException e) {
        advice.warn(e.getMessage() + ".");
      }
    }
    return Stream.of(true, false)
        .flatMap(forMean -> best(suitable, situation, forMean).stream())
        .toList();
  }

  /** Returns the same, and says why. */
  static List<ChartChoice> choose(Catalogue catalogue, Situation situation, Advice advice) {
    List<ChartChoice> charts = preferred(catalogue, situation, advice);
    if (charts.isEmpty()) {
      throw new InputException(
          "charts",
          "none that is installed offers itself for n = "
              + situation.size()
              + " and p = "
              + situation.dimension(),
          "name one with --chart, or install a family of charts");
    }
    List<String> chosen =
        charts.stream()
            .map(
                chart ->
                    chart.id()
                        + (chart.traits().isForMean() ? " for the mean" : " for the covariance"))
            .toList();
    advice.note(
        "Chose " + String.join(" and ", chosen) + ", as " + reason(situation, charts) + ".");
    if (chosen.size() == 1) {
      advice.warn(
          "No installed chart watches the "
              + (charts.get(0).traits().isForMean() ? "covariance." : "mean."));
    }
    return charts;
  }

  private static Optional<ChartChoice> best(
      List<ChartChoice> charts, Situation situation, boolean forMean) {
    return charts.stream()
        .filter(chart -> chart.traits().isForMean() == forMean)
        .max(Comparator.comparingInt(chart -> chart.traits().preference(situation)));
  }

  private static String reason(Situation situation, List<ChartChoice> charts) {
    int p = situation.dimension();
    int n = situation.size();
    if (situation.filtered()) {
      return "a forecast leaves only a small, lasting trace of a change";
    }
    if (n == 1) {
      return "the samples are single rows, whose spread shows only over time";
    }
    if (charts.stream().anyMatch(chart -> chart.traits().hasMemory())) {
      return "a covariance that builds up over subgroups of "
          + n
          + " shows a lasting change soonest";
    }
    return "subgroups of "
        + n
        + (n > p ? " are enough" : " are too small")
        + " to show the whole covariance of "
        + p
        + (p == 1 ? " variable" : " variables");
  }
}
