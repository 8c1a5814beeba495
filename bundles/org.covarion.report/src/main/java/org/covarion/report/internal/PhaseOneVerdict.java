package org.covarion.report.internal;

import java.util.List;
import java.util.Locale;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Check;

/** Whether Phase I was in control and fit to be a baseline, in plain words. */
public final class PhaseOneVerdict {
  private static final int MOST_NAMED = 8;

  private PhaseOneVerdict() {}

  /** Returns the section. */
  public static Html of(Run run, Baseline baseline, List<Check> checks) {
    boolean signalled = !run.signals().isEmpty();
    int tested = run.size() - run.unscored();
    int leftOut = run.leftOut().size();
    return Outcome.of(signalled, tested > 0)
        .verdict(
            headline(run.signals().cardinality(), tested),
            signalled ? signals(run) : Html.NONE,
            leftOut == 0
                ? Html.NONE
                : Html.paragraph("The baseline leaves out " + Words.count(leftOut, "sample") + "."),
            run.unscored() > leftOut
                ? Html.paragraph(
                    Words.count(run.unscored() - leftOut, "sample") + " had no value to test.")
                : Html.NONE,
            baseline.prefilter().isPresent()
                ? Html.paragraph(
                    "The tests and checks are of what is left after a forecast of each row from"
                        + " those before it.")
                : Html.NONE,
            checks.isEmpty() ? Html.NONE : Html.paragraph(summary(checks)));
  }

  private static String headline(int signals, int tested) {
    if (tested == 0) {
      return "No verdict: no sample could be tested";
    }
    String samples = Words.count(tested, "sample");
    return signals == 0
        ? "No signal in " + samples
        : "Not in control: " + Words.count(signals) + " of " + samples + " signalled";
  }

  private static Html signals(Run run) {
    List<String> labels = run.signals().stream().mapToObj(run::label).toList();
    String noun = labels.size() == 1 ? "sample " : "samples ";
    return Tag.of("p")
        .styled("lead")
        .around(
            Html.text("Look for a cause at " + (run.isLabelled() ? "" : noun)),
            Tag.of("strong").text(Words.list(labels, MOST_NAMED)),
            Html.text("."));
  }

  private static String summary(List<Check> checks) {
    List<String> failed =
        checks.stream()
            .filter(check -> !check.passed())
            .map(check -> check.topic().title().toLowerCase(Locale.ROOT))
            .toList();
    return failed.isEmpty()
        ? "Every check of what the limits assume has passed."
        : "%s of the %s checks below %s attention: %s."
            .formatted(
                failed.size(),
                checks.size(),
                failed.size() == 1 ? "needs" : "need",
                Words.list(failed));
  }
}
