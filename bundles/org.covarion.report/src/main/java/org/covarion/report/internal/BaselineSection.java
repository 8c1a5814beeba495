package org.covarion.report.internal;

import static org.covarion.report.internal.Html.fact;

import java.util.ArrayList;
import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Estimation;
import org.covarion.api.model.Prefilter;

/** The in-control model, and where it came from. */
public final class BaselineSection {
  /** The most variables whose correlations fit across a printed page. */
  private static final int MOST_CORRELATED = 10;

  private static final int STRONGEST = 10;
  private static final int MOST_LEFT_OUT = 50;

  private BaselineSection() {}

  /** Returns the section, headed by any notes. */
  public static Html of(Baseline baseline, List<String> notes) {
    return Html.section(
        "baseline",
        "Baseline",
        Html.bullets(notes),
        baseline
            .estimation()
            .map(BaselineSection::estimation)
            .orElse(Html.paragraph("The means and covariances were given as known.")),
        baseline.prefilter().map(BaselineSection::prefilter).orElse(Html.NONE),
        moments(baseline),
        correlations(baseline));
  }

  private static Html estimation(Estimation how) {
    List<String> excluded = how.excluded().stream().map(Estimation.Exclusion::label).toList();
    return Html.facts(
        fact("Estimator", how.estimator()),
        fact(
            "Estimated from",
            Words.count(how.rows(), "row")
                + (how.rows() == how.samples()
                    ? ""
                    : " in " + Words.count(how.samples(), "sample"))),
        fact("Degrees of freedom", Words.number(how.degreesOfFreedom())),
        fact(
            "Samples left out", excluded.isEmpty() ? "none" : Words.list(excluded, MOST_LEFT_OUT)));
  }

  private static Html prefilter(Prefilter prefilter) {
    return Html.paragraph(
        "The prefilter "
            + prefilter.spec()
            + " forecasts each row from those before it. The charts, and the figures below, are"
            + " of its residuals: the error of that forecast, added to the centre of the data.");
  }

  private static Html moments(Baseline baseline) {
    Table table =
        new Table().textColumn("Variable").numberColumn("Mean").numberColumn("Standard deviation");
    double[] mean = baseline.mean();
    for (int k = 0; k < mean.length; k++) {
      double deviation = baseline.standardDeviation(k);
      table.addRow(
          List.of(
              baseline.variables().get(k),
              Words.number(mean[k], deviation),
              Words.number(deviation)));
    }
    return table.html();
  }

  private static Html pairs(Baseline baseline) {
    Table table = new Table().textColumn("Variables").numberColumn("Correlation");
    Pair.byStrength(baseline)
        .limit(STRONGEST)
        .forEach(
            pair ->
                table.addRow(List.of(pair.names(baseline), Words.correlation(pair.correlation()))));
    return baseline.dimension() == 2
        ? table.html()
        : Tag.of("article").around(Tag.of("h3").text("The strongest correlations"), table.html());
  }

  private static Html correlations(Baseline baseline) {
    List<String> names = baseline.variables();
    int p = names.size();
    if (p == 1) {
      return Html.NONE;
    }
    if (p == 2 || p > MOST_CORRELATED) {
      return pairs(baseline);
    }
    Table table = new Table().textColumn("Variable");
    names.subList(0, p - 1).forEach(table::numberColumn);
    for (int k = 1; k < p; k++) {
      List<String> cells = new ArrayList<>(List.of(names.get(k)));
      for (int l = 0; l < p - 1; l++) {
        cells.add(l < k ? Words.correlation(baseline.correlation(k, l)) : "");
      }
      table.addRow(cells);
    }
    return Tag.of("article").around(Tag.of("h3").text("Correlations"), table.html());
  }
}
