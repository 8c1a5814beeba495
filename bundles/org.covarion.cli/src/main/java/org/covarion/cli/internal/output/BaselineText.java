package org.covarion.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.covarion.api.Numbers;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Check;
import org.covarion.api.model.Estimation;
import org.covarion.cli.Text;

/** A fitted baseline as text. */
public final class BaselineText {
  /** A wider correlation matrix would not fit on a screen. */
  private static final int MOST_CORRELATIONS = 8;

  private BaselineText() {}

  /** Prints the notes, the estimates, what was left out and the checks, and then an empty line. */
  public static void print(Text text, Baseline baseline, List<Check> checks, List<String> notes) {
    notes.forEach(text::line);
    Estimation fit = baseline.estimation().orElseThrow();
    text.line(
        "Baseline from %s (%s), by the %s estimator:"
            .formatted(
                Text.count(fit.samples(), "sample"),
                Text.count(fit.rows(), "row"),
                fit.estimator()));
    baseline
        .prefilter()
        .ifPresent(
            prefilter ->
                text.line(
                    "  The estimates, checks and tests are of the residuals of the prefilter "
                        + prefilter.spec()
                        + "."));
    int p = baseline.dimension();
    boolean correlations = p > 1 && p <= MOST_CORRELATIONS;
    double[] mean = baseline.mean();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("variable", "mean", "sd", correlations ? "correlations" : ""));
    for (int k = 0; k < p; k++) {
      StringBuilder row = new StringBuilder();
      for (int l = 0; correlations && l <= k; l++) {
        row.append(String.format(Locale.ROOT, "%5.2f ", baseline.correlation(k, l)));
      }
      double deviation = baseline.standardDeviation(k);
      // A mean is shown to a thousandth of its standard deviation, however large it is.
      int digits =
          (int) Math.min(17, 5 + Math.max(0, Math.log10(Math.abs(mean[k]) / deviation) - 1));
      rows.add(
          List.of(
              baseline.variables().get(k),
              Numbers.rounded(mean[k], digits),
              Text.number(deviation),
              row.toString()));
    }
    text.table(rows);
    for (Estimation.Exclusion left : fit.excluded()) {
      String label = left.label().equals("" + left.sample()) ? "" : " (" + left.label() + ")";
      text.line("Left out sample " + left.sample() + label + ": " + left.reason() + ".");
    }
    text.line("");
    print(text, checks);
  }

  private static void print(Text text, List<Check> checks) {
    text.line("Checks:");
    List<List<String>> rows = new ArrayList<>();
    for (Check check : checks) {
      rows.add(List.of(check.passed() ? "passed" : "FAILED", check.finding()));
      if (!check.passed()) {
        rows.add(List.of("", check.remedy()));
      }
    }
    text.table(rows);
    text.line("");
  }
}
