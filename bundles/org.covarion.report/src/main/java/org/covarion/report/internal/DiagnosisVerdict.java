package org.covarion.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.api.diagnosis.ParameterChange;

/** A diagnosis in a few sentences: what changed, and when. */
public final class DiagnosisVerdict {
  private static final int MOST_CHANGES = 3;

  /** A signal this many samples after the first is not presumed to share its cause. */
  private static final int LONG_AFTER = 1000;

  private DiagnosisVerdict() {}

  /** Returns the verdict of a page that has only a diagnosis. */
  public static Html section(Diagnosis diagnosis) {
    List<String> variables = Changes.variables(diagnosis);
    boolean found = !variables.isEmpty() || diagnosis.began().isPresent();
    String headline =
        variables.isEmpty()
            ? (found ? "A change, but no variable to blame" : "No change could be named")
            : "A change in " + Words.list(variables, MOST_CHANGES);
    return (found ? Outcome.SIGNALLED : Outcome.UNJUDGED)
        .verdict(
            headline,
            diagnosis.began().map(when -> began(when, "")).orElse(Html.NONE),
            sentences(diagnosis));
  }

  /** Returns the part of a monitor's verdict that follows its first signal. */
  static Html ofAlarm(Diagnosis diagnosis, long firstSignal, long lastSignal) {
    Function<Diagnosis.Began, String> doubt =
        when ->
            when.earliest().number() > firstSignal
                ? " The first signal came before that, so it may have been a false alarm."
                : "";
    return Tag.of("div")
        .styled("diagnosis")
        .around(
            Tag.of("h3").text("Diagnosis"),
            diagnosis.began().map(when -> began(when, doubt.apply(when))).orElse(Html.NONE),
            sentences(diagnosis),
            lastSignal - firstSignal > LONG_AFTER
                ? Html.aside(
                    "This is drawn from the samples around the first signal. Much later signals may have other causes.")
                : Html.NONE);
  }

  private static Html sentences(Diagnosis diagnosis) {
    List<String> changes =
        diagnosis.findings().changes().stream().map(ParameterChange::sentence).toList();
    List<String> remarks = new ArrayList<>(diagnosis.findings().remarks());
    if (changes.size() > MOST_CHANGES) {
      int rest = changes.size() - MOST_CHANGES;
      remarks.add(
          0, Words.count(rest, "lesser change") + (rest == 1 ? " is" : " are") + " listed below.");
    }
    if (changes.isEmpty() && remarks.isEmpty()) {
      remarks.add("No mean, spread or correlation is named.");
    }
    return Html.join(
        Html.bullets(changes.subList(0, Math.min(MOST_CHANGES, changes.size()))),
        remarks.isEmpty() ? Html.NONE : Html.paragraph(String.join(" ", remarks)));
  }

  private static Html began(Diagnosis.Began when, String comment) {
    return Tag.of("p")
        .around(
            Html.text("The change most likely began at "),
            Tag.of("strong").text(name(when.best())),
            Html.text(
                when.earliest().equals(when.latest())
                    ? "."
                    : ", and with 95% confidence from "
                        + name(when.earliest())
                        + " to "
                        + name(when.latest())
                        + "."),
            Html.text(comment));
  }

  private static String name(Diagnosis.Mark mark) {
    return mark.label().equals(Long.toString(mark.number()))
        ? "sample " + mark.number()
        : mark.label();
  }
}
