package org.covarion.report.internal;

import org.covarion.api.Numbers;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Request;

/** What a monitoring run found, in plain words, beside what chance alone would give. */
public final class Verdict {
  private Verdict() {}

  /** Returns the section, for charts whose joint in-control ARL is {@code arl0}. */
  public static Html of(Run run, Estimate arl0, boolean restart) {
    boolean signalled = !run.signals().isEmpty();
    boolean judged = run.unscored() < run.size();
    return Tag.of("section")
        .with("id", "verdict")
        .styled(signalled ? "signalled" : judged ? "quiet" : "unjudged")
        .around(
            Tag.of("h2").text(headline(run)),
            signalled ? Html.join(firstSignal(run), diagnosis(run)) : Html.NONE,
            judged ? Html.paragraph(falseAlarms(run.size(), arl0)) : Html.NONE,
            run.signals().cardinality() > 1 && !restart ? repeats() : Html.NONE,
            run.unscored() > 0 ? unscored(run.unscored()) : Html.NONE,
            run.next().map(Verdict::request).orElse(Html.NONE));
  }

  private static String headline(Run run) {
    int signals = run.signals().cardinality();
    String samples = Words.count(run.size(), "sample");
    if (run.size() == 0) {
      return "There were no samples to monitor";
    }
    if (run.unscored() == run.size()) {
      return "No verdict: no chart has a value yet";
    }
    return signals == 0
        ? "No signal in " + samples
        : Words.count(signals) + " of " + samples + " signalled";
  }

  private static Html firstSignal(Run run) {
    int first = run.signals().nextSetBit(0);
    String number = "sample " + run.number(first);
    return Tag.of("p")
        .styled("lead")
        .around(
            Html.text("The first signal came at "),
            Tag.of("strong").text(run.isLabelled() ? run.label(first) : number),
            Html.text(run.isLabelled() ? " (" + number + ")" : ""),
            Html.text(", on " + Words.list(run.signallers(first)) + "."));
  }

  private static Html diagnosis(Run run) {
    long first = run.number(run.signals().nextSetBit(0));
    long last = run.number(run.signals().length() - 1);
    return run.diagnosis()
        .map(found -> DiagnosisVerdict.ofAlarm(found, first, last))
        .orElse(Html.NONE);
  }

  /** Takes the ARL that the limits reach, since given or textbook limits may miss the target. */
  private static String falseAlarms(int samples, Estimate arl0) {
    if (!Double.isFinite(arl0.value())) {
      return "The false-alarm rate of these limits is not known.";
    }
    String about = arl0.lowerBound() ? "at most" : "about";
    String expected = Words.roughly(samples / arl0.value());
    return ("If the process has not changed, these limits give %s one false alarm in %s samples,"
            + " so %s %s false %s to be expected in a run this long.")
        .formatted(
            about,
            Words.roughly(arl0.value()),
            about,
            expected,
            expected.equals("1") ? "alarm is" : "alarms are");
  }

  private static Html repeats() {
    return Html.aside(
        "The charts were not restarted after a signal, so on a chart that remembers earlier"
            + " samples one alarm, true or false, can last for several samples.");
  }

  private static Html unscored(int count) {
    return Html.paragraph(
        Words.count(count, "sample") + " could not be judged, having no value on any chart.");
  }

  private static Html request(Request request) {
    String items = Words.count(request.size(), "item");
    String what;
    if (request.interval() == 0) {
      what = "add " + items + " to the same sample, at once.";
    } else if (request.interval() == 1) {
      what = "measure " + items + " after the usual interval.";
    } else {
      String times = Numbers.rounded(request.interval(), 3);
      what = "measure " + items + " after " + times + " times the usual interval.";
    }
    return Tag.of("p").around(Tag.of("strong").text("Next: "), Html.text(what));
  }
}
